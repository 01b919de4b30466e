/* Smooth colouring: a field's samples to pixels. Twin: cpu/Painter. The tables are ColorTable's. */

#define PALETTE_SIZE 4096

#define PAINT_PARAMETERS \
    __global const long *counts, __global const float *fractions, int width, int samples, \
    __global const ushort4 *palette, __global const uchar *encode, \
    int smooth, float scale, float offset

/* A sample's colour in linear light. The entry after the palette's last is the inside colour. */
INLINE uint4 shade(long count, float fraction, __global const ushort4 *palette, int smooth,
    float scale, float offset) {
  float value = fmax((float) count + (smooth ? fraction : 0.0f), 0.0f);
  int entry = convert_int_sat(fma(logarithm2(value + 1.0f), scale, offset)) & (PALETTE_SIZE - 1);
  return convert_uint4(palette[count < 0 ? PALETTE_SIZE : entry]);
}

INLINE uchar4 pixel(int x, int y, PAINT_PARAMETERS) {
  uint4 sum = 0;
  int finished = 1;
  for (int row = y * samples; row < (y + 1) * samples; row++) {
    for (int at = (row * width + x) * samples; at < (row * width + x + 1) * samples; at++) {
      finished &= counts[at] != PENDING;
      sum += shade(counts[at], fractions[at], palette, smooth, scale, offset);
    }
  }
  uint area = samples * samples;
  if (area > 1) sum.xyz = (sum.xyz + area / 2) / area;
  return finished ? (uchar4) (encode[sum.x], encode[sum.y], encode[sum.z], 255) : (uchar4) 0;
}

#define PIXEL(x, y) \
    pixel(x, y, counts, fractions, width, samples, palette, encode, smooth, scale, offset)

__kernel void paint_buffer(PAINT_PARAMETERS, __global uchar4 *pixels) {
  int x = get_global_id(0), y = get_global_id(1);
  if (x < width) pixels[y * width + x] = PIXEL(x, y);
}

#ifdef __IMAGE_SUPPORT__
/* Whole bytes first: write_imagef may round differently from device to device between them. */
__kernel void paint_texture(PAINT_PARAMETERS, __write_only image2d_t texture, int left, int top) {
  int x = get_global_id(0), y = get_global_id(1);
  if (x < width) {
    write_imagef(texture, (int2) (left + x, top + y), convert_float4(PIXEL(x, y)) * 0x1.010102p-8f);
  }
}
#endif
