/* Escape time by direct iteration. Twin: cpu/DirectWorker.
 *
 * A work-item follows CHAINS independent vectors of LANES samples, so that the processor always has
 * an operation ready. Escape is tested after each block of steps, a multiple of UNROLL, and the last
 * block is replayed singly. A launch does a bounded number of blocks. Samples that survive it are
 * appended to a list, where the next round finds them packed together. */

/* A list holds `capacity` of each of these, and then as many places (row << 16 | column). */
enum { Z_RE, Z_IM, SEEN_RE, SEEN_IM, LIST_REALS };
#define PLACES(list, capacity) ((__global int *) ((list) + LIST_REALS * (capacity)))

/* Keeps the interior tests clear of their own rounding. */
#define MARGIN ((real) (MANTISSA == 53 ? 0x1p-40f : 0x1p-18f))

INLINE void iterate(reals *x, reals *y, reals cx, reals cy) {
  reals rest = fma(-*y, *y, cx);
  *y = fma(*x + *x, *y, cy);
  *x = fma(*x, *x, rest);
}

INLINE reals norm_of(reals x, reals y) {
  return fma(x, x, y * y);
}

INLINE masks in_cardioid_or_disc(reals x, reals y) {
  reals shifted = x - (real) 0.25f;
  reals q = norm_of(shifted, y);
  return (fma(q, q + shifted, MARGIN) < (real) 0.25f * (y * y))
      | (norm_of(x + (real) 1, y) < (real) 0.0625f - MARGIN);
}

/* Takes entries `first` to `last` from iteration `start` on by `blocks` blocks. When start is 0 an
 * entry is a patch of the tile, LANES by CHAINS; later it is as many samples of the list `from`. */
__kernel void direct(
    __global long *counts, __global float *fractions, int width, int height,
    __global const real *from, int from_capacity, int from_count,
    __global real *to, int to_capacity, volatile __global int *to_count,
    int first, int last, long start, int blocks, int block_steps, int remember, long limit,
    real left, real top, real center_re, real center_im, real step_re, real step_im,
    int julia, real julia_re, real julia_im, real radius2, float loglog_radius) {
  int entry = first + (int) get_global_id(0);
  if (entry >= last) return;

  reals x[CHAINS], y[CHAINS], cx[CHAINS], cy[CHAINS], seen_x[CHAINS], seen_y[CHAINS];
  reals kept_x[CHAINS], kept_y[CHAINS];
  masks alive[CHAINS], trapped[CHAINS], kept_block[CHAINS];
  ints place[CHAINS];
  ints lane = LOAD(LANE_NUMBERS);
  int patches_across = (width + LANES - 1) / LANES;
  int patch_row = entry / patches_across;
  masks working = 0;

  EACH_CHAIN {
    int at = (entry * CHAINS + k) * LANES;
    if (start == 0) {
      ints column = (entry - patch_row * patches_across) * LANES + lane;
      ints row = patch_row * CHAINS + k;
      place[k] = ((column < width) & (row < height)) ? row << 16 | column : (ints) -1;
    } else {
      place[k] = at + lane < from_count ? LOAD(PLACES(from, from_capacity) + at) : (ints) -1;
    }
    reals u = left + CONVERT(reals, place[k] & 0xffff);
    reals v = top - CONVERT(reals, place[k] >> 16);
    reals re = fma(u, (reals) step_re, v * -step_im) + center_re;
    reals im = fma(u, (reals) step_im, v * step_re) + center_im;
    cx[k] = julia ? (reals) julia_re : re;
    cy[k] = julia ? (reals) julia_im : im;
    trapped[k] = CONVERT(masks, place[k] < 0);
    if (start == 0) {
      x[k] = julia ? re : (reals) 0;
      y[k] = julia ? im : (reals) 0;
      if (!julia) trapped[k] |= in_cardioid_or_disc(re, im);
    } else {
      x[k] = LOAD(from + Z_RE * from_capacity + at);
      y[k] = LOAD(from + Z_IM * from_capacity + at);
    }
    seen_x[k] = remember ? x[k] : LOAD(from + SEEN_RE * from_capacity + at);
    seen_y[k] = remember ? y[k] : LOAD(from + SEEN_IM * from_capacity + at);
    kept_x[k] = x[k];
    kept_y[k] = y[k];
    kept_block[k] = 0;
    alive[k] = (norm_of(x[k], y[k]) <= radius2) & (trapped[k] == 0);
    working |= alive[k];
  }

  for (int block = 1; block <= blocks && ANY(working); block++) {
    for (int done = 0; done < block_steps; done += UNROLL) {
      UNROLLED for (int i = 0; i < UNROLL; i++) {
        EACH_CHAIN iterate(&x[k], &y[k], cx[k], cy[k]);
      }
    }
    working = 0;
    EACH_CHAIN {
      /* An orbit that repeats a value bit for bit never escapes. It stops here, and the replay
       * tells it from one that escaped. */
      alive[k] &= (norm_of(x[k], y[k]) <= radius2) & ((x[k] != seen_x[k]) | (y[k] != seen_y[k]));
      kept_x[k] = alive[k] ? x[k] : kept_x[k];
      kept_y[k] = alive[k] ? y[k] : kept_y[k];
      kept_block[k] = alive[k] ? (masks) block : kept_block[k];
      working |= alive[k];
    }
  }

  reals norm[CHAINS];
  masks steps[CHAINS];
  working = 0;
  EACH_CHAIN {
    x[k] = kept_x[k];
    y[k] = kept_y[k];
    norm[k] = norm_of(x[k], y[k]);
    steps[k] = kept_block[k] * block_steps;
    working |= (alive[k] | trapped[k]) == 0;
  }
  for (int i = 0; i < block_steps && ANY(working); i++) {
    working = 0;
    EACH_CHAIN {
      masks within = ((alive[k] | trapped[k]) == 0) & (norm[k] <= radius2);
      iterate(&x[k], &y[k], cx[k], cy[k]);
      norm[k] = within ? norm_of(x[k], y[k]) : norm[k];
      steps[k] = within ? steps[k] + 1 : steps[k];
      working |= within;
    }
  }

  /* The outcome of each sample: its steps to escape, INSIDE or PENDING. */
  int outcome[CHAINS * LANES], where[CHAINS * LANES];
  float fraction[CHAINS * LANES];
  real state[LIST_REALS][CHAINS * LANES];
  int allowed = (int) min(limit - start, (long) INT_MAX);
  mask unfinished = blocks * block_steps < allowed ? PENDING : INSIDE;
  EACH_CHAIN {
    masks escaped = (trapped[k] == 0) & ((norm[k] <= radius2) == 0) & (steps[k] <= allowed);
    masks result = escaped ? steps[k] : alive[k] ? (masks) unfinished : (masks) INSIDE;
    floats smooth = smooth_fraction(CONVERT(floats, norm[k]), loglog_radius);
    STORE(CONVERT(ints, result), outcome + k * LANES);
    STORE(CONVERT(ints, escaped) ? smooth : (floats) 0, fraction + k * LANES);
    STORE(place[k], where + k * LANES);
    STORE(kept_x[k], state[Z_RE] + k * LANES);
    STORE(kept_y[k], state[Z_IM] + k * LANES);
    STORE(seen_x[k], state[SEEN_RE] + k * LANES);
    STORE(seen_y[k], state[SEEN_IM] + k * LANES);
  }

  int survivors = 0;
  for (int i = 0; i < CHAINS * LANES; i++) {
    if (where[i] < 0) continue;
    int sample = (where[i] >> 16) * width + (where[i] & 0xffff);
    counts[sample] = outcome[i] + (outcome[i] < 0 ? 0 : start);
    fractions[sample] = fraction[i];
    survivors += outcome[i] == PENDING;
  }
  if (survivors == 0) return;
  int slot = atomic_add(to_count, survivors);
  for (int i = 0; i < CHAINS * LANES; i++) {
    if (outcome[i] != PENDING) continue;
    UNROLLED for (int part = 0; part < LIST_REALS; part++) {
      to[part * to_capacity + slot] = state[part][i];
    }
    PLACES(to, to_capacity)[slot++] = where[i];
  }
}
