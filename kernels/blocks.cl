/* Plain perturbation steps in hardware doubles, a block at a time, for CHAINS vectors of LANES
 * travellers. Twin: cpu/HardwareBlocks. Each lane is at its own place on the reference, so its values
 * are loaded as rows and transposed. A lane halts where it escapes or must rebase. */
#if MANTISSA == 53

#define WIDTH (LANES * CHAINS)
#define NEAR_NORM 0x1p-12

typedef struct {
  double x[WIDTH], y[WIDTH], cx[WIDTH], cy[WIDTH];
#if DISTANCE
  /* The derivative has a scale of its own, and `added` is the spacing in that scale. */
  double dx[WIDTH], dy[WIDTH], added[WIDTH];
#endif
  Words record[WIDTH];
  int blocks_left[WIDTH];
} Blocks;

INLINE void clear_lane(Blocks *b, int lane, const Job *job) {
  b->x[lane] = b->y[lane] = b->cx[lane] = b->cy[lane] = 0;
#if DISTANCE
  b->dx[lane] = b->dy[lane] = b->added[lane] = 0;
#endif
  b->record[lane] = record_at(&job->records, 0);
  b->blocks_left[lane] = 0;
}

#if DISTANCE
INLINE void load_derivative(Blocks *b, int lane, Traveller *t, const Job *job) {
  if (!job->julia && t->dz.e < job->spacing.e) {
    double factor = power_of_two(t->dz.e - job->spacing.e);
    t->dz = scaled(t->dz.x * factor, t->dz.y * factor, job->spacing.e);
  }
  b->dx[lane] = t->dz.x;
  b->dy[lane] = t->dz.y;
  b->added[lane] = job->julia ? 0 : job->spacing.x * power_of_two(job->spacing.e - t->dz.e);
}
#endif

INLINE void enter_blocks(Blocks *b, int lane, Traveller *t, const Job *job) {
  double z_scale = power_of_two(t->z.e);
  /* A c far below z changes nothing, and as a denormal it would be slow. */
  double c_scale = t->c.e < 2 * LEAST_HARDWARE_SIZE ? 0 : power_of_two(t->c.e);
  b->x[lane] = t->z.x * z_scale;
  b->y[lane] = t->z.y * z_scale;
  b->cx[lane] = t->c.x * c_scale;
  b->cy[lane] = t->c.y * c_scale;
#if DISTANCE
  load_derivative(b, lane, t, job);
#endif
  b->record[lane] = record_at(&job->records, t->orbit.first_record + t->slot / BLOCK);
  b->blocks_left[lane] = (int) min((job->limit - t->base - t->slot) / BLOCK + 1, (long) INT_MAX);
}

/* rows[i] becomes value `from + i` of every lane's record, for i below LANES. */
INLINE void load_transposed(reals *rows, Words *records, int from) {
  UNROLLED for (int i = 0; i < LANES; i++) rows[i] = LOAD((__global const double *) records[i] + from);
#if LANES > 1
  UNROLLED for (int width = 1; width < LANES; width *= 2) {
    reals next[LANES];
    UNROLLED for (int i = 0; i < LANES / 2; i++) {
      next[i] = (reals) (rows[2 * i].even, rows[2 * i + 1].even);
      next[i + LANES / 2] = (reals) (rows[2 * i].odd, rows[2 * i + 1].odd);
    }
    UNROLLED for (int i = 0; i < LANES; i++) rows[i] = next[i];
  }
#endif
}

/* Gives each lane's number of steps, and its |z|^2 after them. */
INLINE void run_block(Blocks *b, double radius2, long *taken, double *norms) {
  reals x[CHAINS], y[CHAINS], z_norm[CHAINS];
  masks going[CHAINS], steps[CHAINS];
#if DISTANCE
  reals dx[CHAINS], dy[CHAINS];
#endif
  EACH_CHAIN {
    x[k] = LOAD(b->x + k * LANES);
    y[k] = LOAD(b->y + k * LANES);
#if DISTANCE
    dx[k] = LOAD(b->dx + k * LANES);
    dy[k] = LOAD(b->dy + k * LANES);
#endif
    z_norm[k] = fma(x[k], x[k], y[k] * y[k]);
    steps[k] = 0;
    going[k] = steps[k] == 0;
  }
  for (int from = 0; from < BLOCK; from += LANES) {
    reals re[CHAINS][LANES], im[CHAINS][LANES];
    EACH_CHAIN {
      load_transposed(re[k], b->record + k * LANES, RE + from);
      load_transposed(im[k], b->record + k * LANES, IM + from);
    }
    UNROLLED for (int i = 0; i < LANES; i++) {
      EACH_CHAIN {
        reals full_x = re[k][i] + x[k], full_y = im[k][i] + y[k];
        reals norm = fma(full_x, full_x, full_y * full_y);
        going[k] &= (norm <= radius2) & (norm >= (z_norm[k] < NEAR_NORM ? z_norm[k] : (reals) NEAR_NORM));
        reals factor_x = full_x + re[k][i], factor_y = full_y + im[k][i];
        reals next_x = fma(factor_x, x[k], fma(-factor_y, y[k], LOAD(b->cx + k * LANES)));
        reals next_y = fma(factor_x, y[k], fma(factor_y, x[k], LOAD(b->cy + k * LANES)));
#if DISTANCE
        reals twice_x = full_x + full_x, twice_y = full_y + full_y;
        reals next_dx = fma(twice_x, dx[k], fma(-twice_y, dy[k], LOAD(b->added + k * LANES)));
        dy[k] = going[k] ? fma(twice_x, dy[k], twice_y * dx[k]) : dy[k];
        dx[k] = going[k] ? next_dx : dx[k];
#endif
        x[k] = going[k] ? next_x : x[k];
        y[k] = going[k] ? next_y : y[k];
        z_norm[k] = fma(x[k], x[k], y[k] * y[k]);
        steps[k] = going[k] ? steps[k] + 1 : steps[k];
      }
    }
  }
  EACH_CHAIN {
    STORE(x[k], b->x + k * LANES);
    STORE(y[k], b->y + k * LANES);
#if DISTANCE
    STORE(dx[k], b->dx + k * LANES);
    STORE(dy[k], b->dy + k * LANES);
#endif
    STORE(z_norm[k], norms + k * LANES);
    STORE(steps[k], taken + k * LANES);
  }
}

/* Moves a lane on after a block, and returns whether it takes the next one too. */
INLINE bool stays_in_blocks(Blocks *b, int lane, Traveller *t, const Job *job, int taken, double norm) {
  t->slot += taken;
#if DISTANCE
  t->dz = normal(scaled(b->dx[lane], b->dy[lane], t->dz.e));
#endif
  if (taken == BLOCK && --b->blocks_left[lane] > 0) {
    Words next = PAGES == 1 ? b->record[lane] + RECORD
        : record_at(&job->records, t->orbit.first_record + t->slot / BLOCK);
    if (norm >= as_double(next[GATE])) {
      b->record[lane] = next;
#if DISTANCE
      load_derivative(b, lane, t, job);
#endif
      return true;
    }
  }
  t->z = normal(scaled(b->x[lane], b->y[lane], 0));
  t->mode = taken == BLOCK ? TRAVELLING : HALTED;
  return false;
}
#endif
