/* Colouring: a field's samples to pixels. Twin: cpu/Painter. color/ColorTable explains the tables. */

enum { PALETTE_SIZE = 4096, INSIDE_ENTRY = PALETTE_SIZE + 2, BINS = 64 };
enum { LINEAR, POWER, LOGARITHMIC, EQUALISED };

/* Indices into `numbers`. */
enum {
  TRANSFER, SMOOTH, CYCLIC, DITHER, START_FRACTION, INPUT_SCALE, EXPONENT, OUTPUT_SCALE, OFFSET,
  STRIPE_GAIN, OUTLINE, LIGHT_X, LIGHT_Y, BIN_STARTS, BIN_SLOPES = BIN_STARTS + BINS
};

/* How much higher a neighbour inside the set stands. */
#define CLIFF 16.0f

typedef struct {
  __global const long *counts;
  __global const float *fractions, *stripes;
  __global const ushort4 *palette;
  __global const ushort *encode;
  __constant float *numbers;
  long start;
  int width, samples, margin, left, top;
  float view_samples;
} Canvas;

/* From 0 at the range's start to about 1 at its end. */
INLINE float transferred(float value, __constant float *numbers) {
  float x = value * numbers[INPUT_SCALE];
  if (numbers[TRANSFER] == LOGARITHMIC) return logarithm2(x + 1.0f);
  if (numbers[TRANSFER] == POWER) return x > 0x1p-100f ? exponential2(logarithm2(x) * numbers[EXPONENT]) : 0.0f;
  if (numbers[TRANSFER] == LINEAR) return x;
  int bin = 0;
  for (int stride = BINS / 2; stride > 0; stride /= 2) bin += value >= numbers[BIN_STARTS + bin + stride] ? stride : 0;
  float within = (value - numbers[BIN_STARTS + bin]) * numbers[BIN_SLOPES + bin];
  return (float) bin + (within > 1.0f ? 1.0f + logarithm2(within) : within);
}

INLINE uint4 palette_color(const Canvas *canvas, int at) {
  __constant float *numbers = canvas->numbers;
  float value = (float) (canvas->counts[at] - canvas->start)
      + fma(canvas->fractions[at], numbers[SMOOTH], -numbers[START_FRACTION]);
  float t = fma(transferred(value > 0.0f ? value : 0.0f, numbers), numbers[OUTPUT_SCALE], numbers[OFFSET]);
  t = t < 0x1p22f ? t : 0x1p22f;
  t = numbers[CYCLIC] != 0 ? t - (float) (int) t : t < 0.0f ? 0.0f : t < 1.0f ? t : 1.0f;
  uint position = (uint) (t * (PALETTE_SIZE * 256)), entry = position >> 8, share = position & 255;
  return (convert_uint4(canvas->palette[entry]) * (256 - share) + convert_uint4(canvas->palette[entry + 1]) * share) >> 8;
}

/* How much greater a neighbour's smooth count is. */
INLINE float rise(const Canvas *canvas, int at, int neighbour) {
  if (canvas->counts[neighbour] < 0) return CLIFF;
  return (float) (canvas->counts[neighbour] - canvas->counts[at]) + (canvas->fractions[neighbour] - canvas->fractions[at]);
}

INLINE float larger_square(float a, float b) {
  return fabs(a) > fabs(b) ? a * a : b * b;
}

/* The smooth count's gradient gives both the slope and the distance to the set, 1 / (ln 2 |g|). */
INLINE float relief(const Canvas *canvas, int at) {
  __constant float *numbers = canvas->numbers;
  float left = rise(canvas, at, at - 1), right = rise(canvas, at, at + 1);
  float up = rise(canvas, at, at - canvas->width * canvas->samples - 2 * canvas->margin);
  float down = rise(canvas, at, at + canvas->width * canvas->samples + 2 * canvas->margin);
  float x = (left - right) * canvas->view_samples, y = (down - up) * canvas->view_samples;
  float facing = fma(x, numbers[LIGHT_X], y * numbers[LIGHT_Y])
      * exponential2(-0.5f * logarithm2(fma(x, x, fma(y, y, 1024.0f))));
  float width = numbers[OUTLINE] * canvas->view_samples;
  float nearness = fma((larger_square(left, right) + larger_square(up, down)) * width, width, 1.0f);
  return exponential2((facing > 0.0f ? 0.5f * facing : facing) - logarithm2(nearness < FLT_MAX ? nearness : FLT_MAX));
}

/* A sample's colour in linear light. */
INLINE uint4 shade(const Canvas *canvas, int at) {
  __constant float *numbers = canvas->numbers;
  if (canvas->counts[at] < 0) return convert_uint4(canvas->palette[INSIDE_ENTRY]);
  uint4 color = palette_color(canvas, at);
  bool in_relief = numbers[OUTLINE] != 0 || numbers[LIGHT_X] != 0 || numbers[LIGHT_Y] != 0;
  if (!in_relief && numbers[STRIPE_GAIN] == 0) return color;
  float gain = in_relief ? relief(canvas, at) : 1.0f;
  if (numbers[STRIPE_GAIN] != 0) gain *= exponential2((canvas->stripes[at] - FIRST_STRIPE) * numbers[STRIPE_GAIN]);
  return min((color * (uint) ((gain < 15.0f ? gain : 15.0f) * 4096.0f)) >> 12, (uint4) 65535);
}

/* In sRGB, with 16 bits a channel; all 0 while a sample is unfinished. */
INLINE uint4 deep_pixel(const Canvas *canvas, int x, int y) {
  int samples = canvas->samples, stride = canvas->width * samples + 2 * canvas->margin;
  int first = (y * samples + canvas->margin) * stride + x * samples + canvas->margin;
  uint4 sum = 0;
  bool finished = true;
  for (int row = first; row < first + samples * stride; row += stride) {
    for (int at = row; at < row + samples; at++) {
      finished &= canvas->counts[at] != PENDING;
      sum += shade(canvas, at);
    }
  }
  uint area = samples * samples;
  if (area > 1) sum.xyz = (sum.xyz + area / 2) / area;
  return finished ? (uint4) (canvas->encode[sum.x], canvas->encode[sum.y], canvas->encode[sum.z], 65535) : (uint4) 0;
}

/* Dithering follows the plastic number's lattice, from the pixel's place in the whole picture. */
INLINE uchar4 pixel(const Canvas *canvas, int x, int y) {
  uint noise = ((uint) (canvas->left + x) * 49471u + (uint) (canvas->top + y) * 37345u) & 65535u;
  uint threshold = canvas->numbers[DITHER] != 0 ? max(noise, 255u) : 32895u;
  return convert_uchar4((deep_pixel(canvas, x, y) * 255u + threshold) >> 16);
}

#define PAINT_PARAMETERS \
    __global const long *counts, __global const float *fractions, __global const float *stripes, \
    __global const ushort4 *palette, __global const ushort *encode, __constant float *numbers, \
    long start, int width, int samples, int margin, int left, int top, float view_samples
#define CANVAS \
    {counts, fractions, stripes, palette, encode, numbers, start, width, samples, margin, left, top, view_samples}

__kernel void paint_buffer(PAINT_PARAMETERS, __global uchar4 *pixels) {
  const Canvas canvas = CANVAS;
  int x = get_global_id(0), y = get_global_id(1);
  if (x < width) pixels[y * width + x] = pixel(&canvas, x, y);
}

#ifdef __IMAGE_SUPPORT__
/* Whole bytes first: write_imagef may round differently from device to device between them. */
__kernel void paint_texture(PAINT_PARAMETERS, __write_only image2d_t texture) {
  const Canvas canvas = CANVAS;
  int x = get_global_id(0), y = get_global_id(1);
  if (x < width) {
    write_imagef(texture, (int2) (left + x, top + y), convert_float4(pixel(&canvas, x, y)) * 0x1.010102p-8f);
  }
}
#endif
