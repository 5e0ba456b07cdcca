import { InputError } from '../sdp/inputError';

// Files that people bring and that are not read here: each is named, with a way to a format that is.

const FROM_JUMP = 'Convert it in Julia with JuMP: write_to_file(read_from_file("in.mof.json"), "out.cbf").';
const FROM_MOSEK = 'Have MOSEK write CBF: mosek -x -out out.cbf FILE, or task.writedata("out.cbf").';
const TYPE_IT =
  'Type the problem as it stands on paper, with its data first: A = [1 2; 2 1], then minimize and the constraints.';

const TEXTS: [signature: RegExp, message: string][] = [
  [
    /^\{[^]*("has_scalar_nonlinear"|"MathOptFormat|"version"\s*:\s*\{\s*"m(aj|in)or")/,
    `this is a MathOptFormat file, which cannot be read here. ${FROM_JUMP}`,
  ],
  [
    /^\{[^]*("Task\/(name|INFO|data)"|mosek\.com\/json)/,
    `this is a MOSEK JSON task, which cannot be read here. ${FROM_MOSEK}`,
  ],
  [/^Task\b.*\n[^]*^Objective\b/m, `this is a MOSEK PTF file, which cannot be read here. ${FROM_MOSEK}`],
  [
    /^\[(comment|hints|variables|objective)\b/,
    `this is a MOSEK OPF file, which cannot be read here. ${FROM_MOSEK}`,
  ],
  [
    /^(\*.*\n)*NAME\b[^]*^ROWS\b/m,
    `this is an MPS file, which cannot be read here. ${FROM_JUMP.replace('mof.json', 'mps')}`,
  ],
  [
    /^\s*(function\s+[\w[]|cvx_begin\b|load\s+\w+\.mat|load\(|K\.[flqrs]\s*=)|^[^"*\n]*\b(sdpvar|sedumi)\(/m,
    `this is MATLAB code, which is never run here. ${TYPE_IT} Or save SeDuMi's data with save('p.mat', 'A', 'b', 'c', 'K', '-v7'), and open that.`,
  ],
  [
    /^(import\s+(cvxpy|picos|numpy)|from\s+\w+\s+import\s|using\s+(JuMP|Convex))|^\s*@variable\(/m,
    `this is Python or Julia code, which is never run here. ${TYPE_IT} Or write CBF, with JuMP's write_to_file(model, "p.cbf") or PICOS's write_to_file("p.cbf").`,
  ],
];

const RESAVE = "Load it and save it again with save('p.mat', 'A', 'b', 'c', 'K', '-v7').";

const BINARIES: [signature: RegExp, message: string][] = [
  [
    /^MATLAB 7\.3 MAT-file/,
    `this is a MAT-file of version 7.3, which is HDF5 and cannot be read here. ${RESAVE}`,
  ],
  [/^\x89HDF/, `this is an HDF5 file, which cannot be read here. If it holds SeDuMi's data: ${RESAVE}`],
  [
    /^(# Created by Octave|Octave-1-[LB])/,
    `this is in Octave's own format, which cannot be read here. ${RESAVE}`,
  ],
  // oxlint-disable-next-line no-control-regex -- the signature of a zip archive
  [/^PK\x03\x04/, 'this is a zip archive or a spreadsheet. Unpack it, or paste its cells into the editor.'],
  [
    // oxlint-disable-next-line no-control-regex -- a binary file has zero bytes
    /^(?=[^]*\x00)[^]{0,120}(MOSEK|Task\/)/i,
    `this is a MOSEK task file, which cannot be read here. ${FROM_MOSEK}`,
  ],
];

function refuse(formats: [RegExp, string][], opening: string): void {
  const format = formats.find(([signature]) => signature.test(opening));
  if (format) throw new InputError(format[1]);
}

export function refuseForeignText(opening: string): void {
  refuse(TEXTS, opening);
}

export function refuseForeignBytes(bytes: Uint8Array): void {
  refuse(BINARIES, String.fromCharCode(...bytes.subarray(0, 200)));
}
