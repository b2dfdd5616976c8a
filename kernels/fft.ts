// The Fourier transform of the Gaussian fields.
