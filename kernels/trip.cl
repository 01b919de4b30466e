/* One sample's way along the reference, a trip at a time, in scaled numbers. Twin: cpu/Traveller.
 *
 * The sample's value is Z + z, where Z is the reference at `slot`. A trip tests for escape, rebases
 * if it must, and then takes the longest skip that serves, or else one step. With doubles it hands
 * over to hardware.cl while z is in the hardware's range. */

/* Rebasing keeps z small where Z + z passes near 0. Further out than this it gains nothing that 53
 * bits lack, and would break up the blocks. */
#define NEAR_SIZE (MANTISSA == 53 ? -6 : 64)
#define LEAST_HARDWARE_SIZE (-450)

/* SKIPPING and IN_BLOCKS belong to hardware.cl. HALTED stopped within a block, to escape or rebase. */
enum { IDLE, TRAVELLING, SKIPPING, IN_BLOCKS, HALTED };

typedef struct {
  Records records;
  Orbit first, critical;
  Scaled spacing;
  int julia, floor_size;
  long limit;
  real radius2;
  float loglog_radius;
  __global long *counts;
  __global float *fractions, *extras;
} Job;

typedef struct {
  Scaled z, c, seen;
#if DISTANCE
  Scaled dz; /* per sample spacing */
#endif
  float stripe;
  long base; /* the iteration is base + slot */
  Orbit orbit;
  int slot, seen_slot, sample, mode;
  uint returns;
} Traveller;

INLINE void set_out(Traveller *t, const Job *job, int sample, Scaled offset) {
  t->z = job->julia ? offset : ZERO;
  t->c = job->julia ? ZERO : offset;
  t->seen = ZERO;
#if DISTANCE
  t->dz = job->julia ? job->spacing : ZERO;
#endif
  t->stripe = FIRST_STRIPE;
  t->base = -FIRST_SLOT;
  t->orbit = job->first;
  t->slot = FIRST_SLOT;
  t->seen_slot = -1;
  t->sample = sample;
  t->mode = TRAVELLING;
  t->returns = 0;
}

INLINE void finish(Traveller *t, const Job *job, long count, float norm, Scaled full) {
  job->counts[t->sample] = count;
  float fraction = count < 0 ? 0.0f : smooth_fraction(norm, job->loglog_radius);
  job->fractions[t->sample] = fraction;
#if STRIPES
  job->extras[t->sample] = count < 0 ? 0.0f : last_stripe(t->stripe, (float) HEAD(full.x), (float) HEAD(full.y), fraction);
#endif
#if DISTANCE
  job->extras[t->sample] =
      count < 0 ? 0.0f : log_distance(norm, (float) mantissa_norm(t->dz), t->dz.e);
#endif
  t->mode = IDLE;
}

/* After a jump back along the reference. A state that repeats bit for bit never escapes. */
INLINE bool is_trapped(Traveller *t, const Job *job) {
  if (size_of(t->z) < job->floor_size) t->z = ZERO;
  if (t->slot == t->seen_slot && t->z.e == t->seen.e
      && SAME(t->z.x, t->seen.x) && SAME(t->z.y, t->seen.y)) {
    return true;
  }
  t->returns++;
  if ((t->returns & (t->returns - 1)) == 0) {
    t->seen = t->z;
    t->seen_slot = t->slot;
  }
  return false;
}

INLINE void trip(Traveller *t, const Job *job) {
  long n = t->base + t->slot;
  bool inside = n > job->limit;
  Scaled reference = ZERO, full = ZERO;
  real norm = 0;
  if (!inside) {
    reference = value_at(record_at(&job->records, t->orbit.first_record + t->slot / BLOCK), t->slot);
    full = normal(sum(reference, t->z));
    if (size_of(full) >= 0) {
      norm = mantissa_norm(full) * power_of_two(-2 * BIAS) * power_of_two(min(2 * size_of(full), 124));
    }
  }
  bool escaped = norm > job->radius2;
  inside |= n == job->limit;

  bool at_end = t->slot == t->orbit.end;
  bool rebase = t->mode == HALTED || (full.e < t->z.e && size_of(full) < NEAR_SIZE)
      || (at_end && t->orbit.loop == 0);
  if (!escaped && !inside && (rebase || at_end)) {
    if (rebase) {
      t->z = full;
      t->orbit = job->critical;
      reference = ZERO;
    }
    t->slot = rebase ? FIRST_SLOT : t->orbit.loop;
    t->base = n - t->slot;
    t->mode = TRAVELLING;
    inside = is_trapped(t, job);
  }
  if (escaped || inside) {
    finish(t, job, escaped ? n : INSIDE, (float) norm, full);
    return;
  }

  /* A step is z <- (2Z + z) z + c, and a skip is z <- A z + B c. */
  Scaled factor, added = t->c;
#if DISTANCE
  Scaled dz_factor = scaled(full.x, full.y, full.e + 1), dz_added = job->julia ? ZERO : job->spacing;
#endif
  int block = t->slot / BLOCK;
  Words record = record_at(&job->records, t->orbit.first_record + block);
  bool aligned = t->slot % BLOCK == 0;
  if (aligned && serves(record + SKIPS, size_of(t->z), size_of(t->c))) {
    int level = longest_skip(&job->records, t->orbit, block, size_of(t->z), size_of(t->c));
    Words skip = skip_at(&job->records, t->orbit, block, level);
    Scaled b = coefficient_b(skip);
    factor = coefficient_a(skip);
    added = product(b, added);
#if DISTANCE
    dz_factor = factor;
    dz_added = product(b, dz_added);
#endif
    t->slot = slot_after(t->orbit, t->slot, level);
#if MANTISSA == 53
  } else if (aligned && t->z.e > LEAST_HARDWARE_SIZE && as_double(record[GATE]) < INFINITY) {
    t->mode = IN_BLOCKS;
    return;
#endif
  } else {
    if (STRIPES) t->stripe = stripe_after(t->stripe, (float) HEAD(full.x), (float) HEAD(full.y));
    factor = sum(full, reference);
    t->slot++;
  }
  t->z = normal(sum(product(factor, t->z), added));
#if MANTISSA == 53
  if (t->slot % BLOCK == 0 && t->z.e > LEAST_HARDWARE_SIZE) t->mode = SKIPPING;
#endif
#if DISTANCE
  t->dz = normal(sum(product(dz_factor, t->dz), dz_added));
#endif
}
