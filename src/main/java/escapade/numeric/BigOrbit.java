package escapade.numeric;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * z^2 + c in big fixed point. The caller stops before |z| passes 2^12. The same arguments give the
 * same bits on every machine.
 */
public final class BigOrbit {
  private final int bits;
  private final BigInteger cRe;
  private final BigInteger cIm;
  private BigInteger re;
  private BigInteger im;
  private BigInteger markedRe;
  private BigInteger markedIm;

  /** Keeps at least {@code bits} binary places. */
  public BigOrbit(BigDecimal zRe, BigDecimal zIm, BigDecimal cRe, BigDecimal cIm, int bits) {
    this.bits = bits;
    this.cRe = fixed(cRe);
    this.cIm = fixed(cIm);
    re = fixed(zRe);
    im = fixed(zIm);
    markedRe = re;
    markedIm = im;
  }

  private BigInteger fixed(BigDecimal value) {
    return value.multiply(new BigDecimal(BigInteger.ONE.shiftLeft(bits))).toBigInteger();
  }

  public void step() {
    BigInteger next = re.add(im).multiply(re.subtract(im)).shiftRight(bits).add(cRe);
    im = re.multiply(im).shiftRight(bits - 1).add(cIm);
    re = next;
  }

  public Wide value() {
    return Wide.of(re, im, -bits);
  }

  /** Remembers z for {@link #isAtMark}. */
  public void mark() {
    markedRe = re;
    markedIm = im;
  }

  /** Whether z equals the remembered value in every bit. */
  public boolean isAtMark() {
    return re.equals(markedRe) && im.equals(markedIm);
  }
}
