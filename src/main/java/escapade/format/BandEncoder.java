package escapade.format;

import escapade.scene.Size;

/**
 * A file format whose files are a header, bands of whole rows from the top, and a trailer. A band's
 * bytes depend on that band alone, so bands can be encoded on any thread and in any order.
 *
 * @param <B> a band's values, row by row
 */
public interface BandEncoder<B> {
  /** Bands this large keep a device busy, and a few of them fit in little memory. */
  int BAND_PIXELS = 1 << 19;

  int LEAST_BAND_ROWS = 8;

  /** The height of every band but the last. It shapes the file, so only the size may decide it. */
  static int bandRows(Size size) {
    return Math.min(size.height(), Math.max(LEAST_BAND_ROWS, BAND_PIXELS / size.width()));
  }

  byte[] header();

  /** Encodes the first {@code rows} rows of {@code band}, and may overwrite them. */
  EncodedBand encode(B band, int rows);

  /** What ends the file, given the checksum of all its bands. */
  default byte[] trailer(Adler checksum) {
    return new byte[0];
  }
}
