// AssemblyScript, compiled to WebAssembly by the build. `Kernels` in ./kernels.ts says what each export does.
// Addresses and strides are in bytes, and each v128 holds two numbers.

const OVERLAPS = memory.data(32, 16);

function multiplyAdd(sum: v128, left: v128, right: v128): v128 {
  return f64x2.add(sum, f64x2.mul(left, right));
}

/** Adds the first `count` numbers of the pair to those at the address. */
function addPair(at: usize, pair: v128, count: i32): void {
  if (count > 1) v128.store(at, f64x2.add(v128.load(at), pair));
  else if (count > 0) store<f64>(at, load<f64>(at) + f64x2.extract_lane(pair, 0));
}

/** Adds the sum of each pair to the two numbers at the address. */
function addTotals(at: usize, first: v128, second: v128, count: i32): void {
  addPair(at, f64x2.add(f64x2.shuffle(first, second, 0, 2), f64x2.shuffle(first, second, 1, 3)), count);
}

function addMultiple(sum: usize, factor: f64, source: usize, length: i32): void {
  const both = f64x2.splat(factor);
  const end = (<usize>(length >> 1)) << 4;
  for (let i: usize = 0; i < end; i += 16)
    v128.store(sum + i, multiplyAdd(v128.load(sum + i), both, v128.load(source + i)));
  if (length & 1) store<f64>(sum + end, load<f64>(sum + end) + factor * load<f64>(source + end));
}

// Both products take four columns at a time, so that one pass over the long vector serves all four.

export function addTimes(sum: usize, matrix: usize, rows: i32, columns: i32, x: usize): void {
  const stride = (<usize>rows) << 3;
  const end = (<usize>(rows >> 1)) << 4;
  for (; columns > 3; columns -= 4, matrix += 4 * stride, x += 32) {
    const a = v128.load64_splat(x);
    const b = v128.load64_splat(x, 8);
    const c = v128.load64_splat(x, 16);
    const d = v128.load64_splat(x, 24);
    for (let i: usize = 0; i < stride; i += 16) {
      const p = matrix + i;
      const near = multiplyAdd(f64x2.mul(a, v128.load(p)), b, v128.load(p + stride));
      const far = multiplyAdd(f64x2.mul(c, v128.load(p + 2 * stride)), d, v128.load(p + 3 * stride));
      addPair(sum + i, f64x2.add(near, far), i < end ? 2 : 1);
    }
  }
  for (; columns > 0; columns--, matrix += stride, x += 8) addMultiple(sum, load<f64>(x), matrix, rows);
}

/** Adds the products of x with up to four columns. With fewer, the first stands in for those missing. */
function addDots(sum: usize, first: usize, stride: usize, count: i32, x: usize, length: i32): void {
  const second = count > 1 ? first + stride : first;
  const third = count > 2 ? second + stride : first;
  const fourth = count > 3 ? third + stride : first;
  const end = (<usize>(length >> 1)) << 4;
  let a = f64x2.splat(0);
  let b = a;
  let c = a;
  let d = a;
  for (let i: usize = 0; i < end; i += 16) {
    const pair = v128.load(x + i);
    a = multiplyAdd(a, pair, v128.load(first + i));
    b = multiplyAdd(b, pair, v128.load(second + i));
    c = multiplyAdd(c, pair, v128.load(third + i));
    d = multiplyAdd(d, pair, v128.load(fourth + i));
  }
  if (length & 1) {
    const last = v128.load64_zero(x + end);
    a = multiplyAdd(a, last, v128.load64_zero(first + end));
    b = multiplyAdd(b, last, v128.load64_zero(second + end));
    c = multiplyAdd(c, last, v128.load64_zero(third + end));
    d = multiplyAdd(d, last, v128.load64_zero(fourth + end));
  }
  addTotals(sum, a, b, count);
  addTotals(sum + 16, c, d, count - 2);
}

export function addTransposeTimes(sum: usize, matrix: usize, rows: i32, columns: i32, x: usize): void {
  const stride = (<usize>rows) << 3;
  for (; columns > 0; columns -= 4, matrix += 4 * stride, sum += 32)
    addDots(sum, matrix, stride, columns, x, rows);
}

export function reflect(target: usize, rows: i32, columns: i32, v: usize, length: i32): void {
  const stride = (<usize>rows) << 3;
  for (; columns > 0; columns -= 4, target += 4 * stride) {
    v128.store(OVERLAPS, f64x2.splat(0));
    v128.store(OVERLAPS + 16, f64x2.splat(0));
    addDots(OVERLAPS, target, stride, columns, v, length);
    for (let j: usize = 0; j < <usize>min(columns, 4); j++)
      addMultiple(target + j * stride, -load<f64>(OVERLAPS + 8 * j), v, length);
  }
}

/** In tiles of 2 × 4 that stay in registers. A tile over the edge is computed whole, and stored in part. */
export function addProduct(sum: usize, left: usize, right: usize, size: i32): void {
  const stride = (<usize>size) << 3;
  for (let rows = size; rows > 0; rows -= 2, left += 2 * stride, sum += 2 * stride) {
    const lower = rows > 1 ? left + stride : left;
    for (let j = 0; j < size; j += 4) {
      const column = (<usize>j) << 3;
      let a = f64x2.splat(0);
      let b = a;
      let c = a;
      let d = a;
      for (let k: usize = 0, r = right + column; k < stride; k += 8, r += stride) {
        const above = v128.load64_splat(left + k);
        const below = v128.load64_splat(lower + k);
        const near = v128.load(r);
        const far = v128.load(r, 16);
        a = multiplyAdd(a, above, near);
        b = multiplyAdd(b, above, far);
        c = multiplyAdd(c, below, near);
        d = multiplyAdd(d, below, far);
      }
      addPair(sum + column, a, size - j);
      addPair(sum + column + 16, b, size - j - 2);
      if (rows === 1) continue;
      addPair(sum + stride + column, c, size - j);
      addPair(sum + stride + column + 16, d, size - j - 2);
    }
  }
}
