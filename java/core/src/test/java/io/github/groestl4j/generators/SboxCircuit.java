package io.github.groestl4j.generators;

import java.util.List;
import java.util.regex.Pattern;

/**
 * The S-box as a circuit of 115 logic gates. It follows Boyar and Peralta, "A new combinational
 * logic minimization technique with applications to cryptology" (2010), and keeps their names. The
 * inputs are x0 (the highest bit) to x7, and the outputs are s0 (the highest bit) to s7.
 *
 * <p>The circuit's four NOTs are left out, so every output byte still lacks a xor with 0x63. The
 * order of the gates came from a search for the fewest x86 instructions under HotSpot 17 and 25.
 * Any order that computes each value before its use gives the same result.
 */
final class SboxCircuit {
  /** One gate. Its operator is {@code ^} or {@code &}. */
  record Gate(String result, String left, String operator, String right) {}

  /** Changes to a basis over the subfield GF(16), takes the byte's norm, and inverts that norm. */
  static final List<Gate> FIRST_HALF =
      parse(
          """
          t0=x1^x2 y1=x7^t0 y4=y1^x3 y14=x3^x5 y5=x6^y1 y13=x6^x0 y12=y14^y13 t1=y12^x4 y15=t1^x5
          y8=x0^x5 t2=y12&y15 y6=y15^x7 y20=t1^x1 y2=y1^x0 y9=x3^x0 t8=y5&y1 y3=y5^y8 y11=y9^y20
          y7=x7^y11 t12=y9&y11 y10=t0^y15 y16=t0^y11 t5=y4&x7 t15=y8&y10 t7=y16&y13 t16=t12^t15
          y17=y10^y11 t3=y6&y3 t10=y7&y2 t6=t5^t2 t4=t3^t2 t13=y17&y14 y21=y16^y13 y19=y10^y8
          t14=t13^t12 y18=x0^y16 t17=t14^t4 t11=t10^t7 t9=t8^t7 t18=t16^t6 t22=y19^t18 t20=t11^t16
          t21=t17^y20 t19=t9^t14 t24=t20^y18 t23=y21^t19 t30=t24^t23 t25=t22^t21 t26=t23&t21
          t31=t22^t26 t32=t31&t30 t33=t24^t32 t27=t24^t26 t35=t33^t27 t34=t23^t33 t36=t35&t24
          t28=t25&t27 t37=t34^t36 t29=t22^t28 t38=t27^t36 t39=t29&t38 t40=t39^t25
          """);

  /** Multiplies by the inverted norm, returns to the standard basis, and applies the linear map. */
  static final List<Gate> SECOND_HALF =
      parse(
          """
          z1=t37&y6 t42=t33^t29 t41=t37^t40 t44=t33^t37 t45=t42^t41 z4=y1&t40 z15=t42&y9 z16=t45&y14
          t46=z15^z16 z7=y17&t45 z9=t44&y12 z6=y11&t42 t43=t40^t29 t54=z6^z7 z3=y16&t43 z0=t44&y15
          z10=y3&t37 t53=z0^z3 t59=t54^z3 t49=z9^z10 t58=t46^z4 t63=t49^t58 s0=t63^t59 z12=y13&t43
          z8=t41&y10 t66=t63^z1 t52=z8^z7 s3=t53^t66 z2=t33&x7 t62=t58^t52 z17=y8&t41 t64=t59^z4
          t50=z2^z12 t57=t53^t50 z14=y2&t29 t61=z14^t57 t65=t61^t62 t67=t65^t64 t55=z17^z16
          s2=t55^t67 z13=t40&y5 z11=t33&y4 t47=z11^z10 z5=t29&y7 t60=t46^t57 t51=z2^z5 s5=t47^t65
          s1=t64^s3 s4=t66^t51 t48=z13^z5 s7=t60^t48 t56=z12^t48 s6=t56^t62
          """);

  /** The values that the first half computes and the second half reads. */
  static final List<String> HANDED_OVER =
      FIRST_HALF.stream().map(Gate::result).filter(SboxCircuit::isReadBySecondHalf).toList();

  private SboxCircuit() {}

  private static boolean isReadBySecondHalf(String value) {
    return SECOND_HALF.stream().anyMatch(g -> g.left().equals(value) || g.right().equals(value));
  }

  private static List<Gate> parse(String gates) {
    return Pattern.compile("(\\w+)=(\\w+)([&^])(\\w+)")
        .matcher(gates)
        .results()
        .map(gate -> new Gate(gate.group(1), gate.group(2), gate.group(3), gate.group(4)))
        .toList();
  }
}
