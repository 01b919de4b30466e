/* Escape time by perturbation. Twin: cpu/PerturbedWorker.
 *
 * A work-item keeps WIDTH travellers. Whenever one finishes, the field's next sample takes its place,
 * so no lane waits for a slow neighbour. A launch ends when its fuel is spent, and the next one goes
 * on from the saved crew. */

#if MANTISSA != 53
#define WIDTH 1
#endif

/* Samples taken from the shared counter at a time, and what a block costs in trips. */
#define RUN (WIDTH == 1 ? 1 : WIDTH)
#define BLOCK_FUEL (WIDTH == 1 ? 3 : WIDTH / 4)

enum { TAKEN, FINISHED };

typedef struct {
  Traveller travellers[WIDTH];
#if MANTISSA == 53
  Blocks blocks;
#endif
  int next, end;
} Crew;

/* The host reserves CREW_BYTES a work-item. */
typedef char crew_fits[sizeof(Crew) <= CREW_BYTES ? 1 : -1];

#define SCALED_PARAMETER(name) long name##_re, long name##_im, int name##_e
#define SCALED_ARGUMENT(name) scaled(unpacked(name##_re), unpacked(name##_im), name##_e)

__kernel void perturb(
    __global long *counts, __global float *fractions, __global float *extras, int width, int total,
    __global long *saved, int crews, int fresh, int fuel, volatile __global int *tally,
    PAGE_PARAMETERS,
    int first_record, int first_end, int first_loop,
    int critical_record, int critical_end, int critical_loop,
    SCALED_PARAMETER(center), SCALED_PARAMETER(right), SCALED_PARAMETER(up), SCALED_PARAMETER(spacing),
    __global const float2 *row_starts,
    int julia, int floor_size, long limit, real radius2, float loglog_radius) {
  if (get_global_id(0) >= (size_t) crews) return;
  const Job job = {
    {PAGE_LIST, page_records},
    {first_record, first_end, first_loop}, {critical_record, critical_end, critical_loop},
    SCALED_ARGUMENT(spacing), julia, floor_size, limit, radius2, loglog_radius,
    counts, fractions, extras};
  __global Crew *home = (__global Crew *) (saved + get_global_id(0) * (CREW_BYTES / sizeof(long)));
  Crew crew;
  if (fresh) {
    for (int lane = 0; lane < WIDTH; lane++) {
      set_out(&crew.travellers[lane], &job, 0, ZERO);
      crew.travellers[lane].mode = IDLE;
#if MANTISSA == 53
      clear_lane(&crew.blocks, lane);
#endif
    }
    crew.next = crew.end = 0;
  } else {
    crew = *home;
  }

  /* One bit a lane: those that wait for a trip, and those in blocks. */
  uint waiting = 0, blocked = 0;
  for (int lane = 0; lane < WIDTH; lane++) {
    Traveller *t = &crew.travellers[lane];
    waiting |= (uint) (t->mode != IN_BLOCKS) << lane;
    blocked |= (uint) (t->mode == IN_BLOCKS) << lane;
#if MANTISSA == 53
    /* A buffer's address holds for one launch only. */
    int record = t->mode == IN_BLOCKS ? t->orbit.first_record + t->slot / BLOCK : 0;
    crew.blocks.record[lane] = record_at(&job.records, record);
#endif
  }

  int finished = 0;
  while (fuel > 0 && (waiting | blocked) != 0) {
    /* The waiting lanes take a trip each, which lets the processor overlap them. */
    for (uint rest = waiting; rest != 0; fuel--) {
      int lane = WIDTH == 1 ? 0 : 31 - (int) clz(rest);
      uint bit = 1u << lane;
      rest ^= bit;
      Traveller *t = &crew.travellers[lane];
      if (t->mode == IDLE) {
        if (crew.next == crew.end && crew.end < total) {
          crew.next = min(atomic_add(tally + TAKEN, RUN), total);
          crew.end = min(crew.next + RUN, total);
        }
        if (crew.next == crew.end) {
          waiting ^= bit;
          continue;
        }
        int sample = crew.next++, row = sample / width;
        Scaled u = scaled(whole(row_starts[row].x + (float) (sample - row * width)), whole(0.0f), 0);
        Scaled v = scaled(whole(row_starts[row].y), whole(0.0f), 0);
        Scaled offset = sum(product(SCALED_ARGUMENT(right), u), product(SCALED_ARGUMENT(up), v));
        set_out(t, &job, sample, normal(sum(offset, SCALED_ARGUMENT(center))));
      }
      if (t->mode != SKIPPING) {
        trip(t, &job);
        finished += t->mode == IDLE;
#if MANTISSA == 53
        if (t->mode == SKIPPING || t->mode == IN_BLOCKS) enter_hardware(&crew.blocks, lane, t);
#endif
      }
#if MANTISSA == 53
      if (t->mode == SKIPPING) skip_in_hardware(&crew.blocks, lane, t, &job);
      if (t->mode == IN_BLOCKS) {
        await_block(&crew.blocks, lane, t, &job);
        waiting ^= bit;
        blocked |= bit;
      }
#endif
    }
#if MANTISSA == 53
    if (waiting == 0 && blocked != 0) {
      long taken[WIDTH];
      run_block(&crew.blocks, radius2, taken, &crew.travellers[0].stripe);
      for (int lane = 0; lane < WIDTH; lane++) {
        if ((blocked >> lane & 1) != 0
            && !stays_in_blocks(&crew.blocks, lane, &crew.travellers[lane], &job, (int) taken[lane])) {
          waiting |= 1u << lane;
        }
      }
      blocked &= ~waiting;
      fuel -= BLOCK_FUEL;
    }
#endif
  }
  *home = crew;
  if (finished > 0) atomic_add(tally + FINISHED, finished);
}
