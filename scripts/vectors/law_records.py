"""The records of spec/support/laws/, for the scripts that make the laws' vectors. It needs Node."""
import json
import subprocess

# JSON has no Infinity, but Python reads 1e999 as that.
READ = """
import { callText, lawsWith } from './spec/support/laws/index.js';
const [field, kind] = process.argv.slice(1);
const cases = lawsWith(field).flatMap((law) => law[field].map((entry) => {
  const [parameters, ...rest] = kind === 'sets' ? [entry] : entry;
  const names = Object.keys(law.parameters);
  return { ...law, names, call: callText(law.name, parameters), parameters, rest, scipy: law.scipy(...parameters) };
}));
const marked = (_, value) => (Math.abs(value) === Infinity ? `<${Math.sign(value)}e999>` : value);
console.log(JSON.stringify(cases, marked).replace(/"<(-?1e999)>"/g, '$1'));
"""


def number(digits):
    """NumPy cannot hold an integer beyond 64 bits."""
    return int(digits) if abs(int(digits)) <= 2**53 else float(digits)


def cases(field, kind="sets"):
    """For each entry of that field in any record: the record, with the `names` of its parameters
    and the entry's `parameters`, `call` and `scipy`.

    An entry is a set of parameters, or if `kind` is "rows" a list that starts with one and goes on with the `rest`.
    """
    command = ["node", "--input-type=module", "-e", READ, field, kind]
    return json.loads(subprocess.check_output(command), parse_int=number)
