package io.github.groestl4j.support;

import java.math.BigInteger;

/** Reads the digits of an address. The last 32 bits of the number are the address's checksum. */
public final class Base58 {
  private static final String DIGITS = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";

  private Base58() {}

  public static BigInteger decode(String address) {
    BigInteger number = BigInteger.ZERO;
    for (char digit : address.toCharArray()) {
      number =
          number.multiply(BigInteger.valueOf(58)).add(BigInteger.valueOf(DIGITS.indexOf(digit)));
    }
    return number;
  }
}
