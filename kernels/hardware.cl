/* A traveller whose z is in the range of hardware doubles, where nothing needs scaling. It keeps z
 * in its lane of Blocks, and skips or waits for blocks there. Twin: cpu/HardwareSteps. */
#if MANTISSA == 53

#define SKIPS_A_TURN 8

INLINE void clear_lane(Blocks *b, int lane) {
  b->x[lane] = b->y[lane] = b->cx[lane] = b->cy[lane] = 0;
#if DISTANCE
  b->dx[lane] = b->dy[lane] = b->added[lane] = 0;
#endif
}

INLINE void enter_hardware(Blocks *b, int lane, const Traveller *t) {
  double z_scale = power_of_two(t->z.e);
  /* A c far below z changes nothing in a block, and as a denormal it would be slow. */
  double c_scale = t->c.e < 2 * LEAST_HARDWARE_SIZE ? 0 : power_of_two(t->c.e);
  b->x[lane] = t->z.x * z_scale;
  b->y[lane] = t->z.y * z_scale;
  b->cx[lane] = t->c.x * c_scale;
  b->cy[lane] = t->c.y * c_scale;
}

INLINE void await_block(Blocks *b, int lane, Traveller *t, const Job *job) {
  t->mode = IN_BLOCKS;
  b->record[lane] = record_at(&job->records, t->orbit.first_record + t->slot / BLOCK);
#if DISTANCE
  if (!job->julia && t->dz.e < job->spacing.e) {
    double factor = power_of_two(t->dz.e - job->spacing.e);
    t->dz = scaled(t->dz.x * factor, t->dz.y * factor, job->spacing.e);
  }
  b->dx[lane] = t->dz.x;
  b->dy[lane] = t->dz.y;
  b->added[lane] = job->julia ? 0 : job->spacing.x * power_of_two(job->spacing.e - t->dz.e);
#endif
}

/* Skips until the gate of a block lets it in, or until only a trip can go on. */
INLINE void skip_in_hardware(Blocks *b, int lane, Traveller *t, const Job *job) {
  double x = b->x[lane], y = b->y[lane];
  int slot = t->slot, mode = SKIPPING;
  for (int turn = 0; turn < SKIPS_A_TURN; turn++) {
    mode = TRAVELLING;
    if (t->base + slot > job->limit || slot == t->orbit.end) break;
    int block = (uint) slot / BLOCK;
    Words record = record_at(&job->records, t->orbit.first_record + block);
    if (fma(x, x, y * y) >= as_double(record[GATE])) {
      mode = IN_BLOCKS;
      break;
    }
    int size = max(exponent_of(fabs(x)), exponent_of(fabs(y)));
    if (size <= LEAST_HARDWARE_SIZE || !serves(record + SKIPS, size, t->c.e)) break;
    int level = longest_skip(&job->records, t->orbit, block, size, t->c.e);
    Words skip = skip_at(&job->records, t->orbit, block, level);
    Scaled a = coefficient_a(skip), added = product(coefficient_b(skip), t->c);
    if (a.e <= LEAST_HARDWARE_SIZE) break;
#if DISTANCE
    t->dz = normal(sum(product(a, t->dz), product(coefficient_b(skip), job->julia ? ZERO : job->spacing)));
#endif
    double a_scale = power_of_two(a.e), added_scale = power_of_two(added.e);
    double re = a.x * a_scale, im = a.y * a_scale;
    double next = fma(re, x, fma(-im, y, added.x * added_scale));
    y = fma(re, y, fma(im, x, added.y * added_scale));
    x = next;
    slot = slot_after(t->orbit, slot, level);
    mode = SKIPPING;
  }
  b->x[lane] = x;
  b->y[lane] = y;
  t->slot = slot;
  t->mode = mode;
  if (mode == TRAVELLING) t->z = normal(scaled(x, y, 0));
}

/* Moves a lane on after a block, and returns whether it takes the next one too. */
INLINE bool stays_in_blocks(Blocks *b, int lane, Traveller *t, const Job *job, int taken) {
  t->slot += taken;
#if DISTANCE
  t->dz = normal(scaled(b->dx[lane], b->dy[lane], t->dz.e));
#endif
  if (taken < BLOCK) {
    t->z = normal(scaled(b->x[lane], b->y[lane], 0));
    t->mode = HALTED;
    return false;
  }
  await_block(b, lane, t, job);
  double norm = fma(b->x[lane], b->x[lane], b->y[lane] * b->y[lane]);
  if (t->base + t->slot < job->limit && norm >= as_double(b->record[lane][GATE])) return true;
#if DISTANCE
  t->dz = normal(t->dz);
#endif
  t->mode = SKIPPING;
  return false;
}
#endif
