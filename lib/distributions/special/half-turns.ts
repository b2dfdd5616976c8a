// The sine and cosine of πx, from + - * / alone. Each keeps its relative precision beside every zero.

/** Adding this and taking it off again rounds to an even integer. */
const TO_EVEN = 13510798882111488;

/** sin(πx) for |x| < 2⁵², by Taylor's series on [−½, ½]. */
export function sinPi(x: number): number {
  const turn = x - (x + TO_EVEN - TO_EVEN);
  const r = turn > 0.5 ? 1 - turn : turn < -0.5 ? -1 - turn : turn;
  const z = r * r;
  const high =
    0.00046630280576761255 +
    z *
      (-2.1915353447830217e-5 +
        z * (7.952054001475513e-7 + z * (-2.2948428997269873e-8 + z * 5.392664662608129e-10)));
  const low =
    -5.16771278004997 +
    z *
      (2.5501640398773455 +
        z * (-0.5992645293207921 + z * (0.08214588661112823 + z * -0.0073704309457143504)));
  return r * (Math.PI + z * (low + z * z * (z * z) * z * high));
}

/** cos(πx). */
export function cosPi(x: number): number {
  return sinPi(0.5 - Math.abs(x));
}
