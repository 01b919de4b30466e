package escapade.format;

/** The bytes that one band adds to a file, and its share of the checksum in the trailer. */
public final class EncodedBand {
  public final byte[] bytes;
  public final Adler checksum;

  EncodedBand(byte[] bytes, Adler checksum) {
    this.bytes = bytes;
    this.checksum = checksum;
  }

  /** For a format without a checksum. */
  EncodedBand(byte[] bytes) {
    this(bytes, Adler.EMPTY);
  }
}
