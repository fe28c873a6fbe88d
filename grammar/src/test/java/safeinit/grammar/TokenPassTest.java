package safeinit.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokenPassTest {
  /** In the sources, {@code ¶} is a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          a¶b¶.c                      → a ; b . c
          f(a¶b,¶)                    → f ( a b )
          def f =¶  a¶  b¶end f¶c     → def f = INDENT a ; b OUTDENT ; c
          class A:¶  b                → class A COLON_INDENT b OUTDENT
          f: a =>¶  b                 → f COLON_INDENT a BLOCK_ARROW b OUTDENT
          if (a) -b                   → if HEADER_PAREN a ) PREFIX b
          if (a) - b then c           → if ( a ) - b then c
          do a while (b)              → REPEAT a while ( b )
          { case A | B if c | d => }  → { case A BAR B GUARD c | d CASE_ARROW }
          def f(inline a: A)          → def f ( SOFT_MODIFIER LABEL : A )
          import a.{b as c}           → import a . LIST_BRACE b => c }
          f(a¶b                       → f ( a ) ; b
          """)
  void marksEachTokenWithItsRole(String source, String expected) {
    Tokens laidOut = new Tokens(1);
    Reading.layOut(source.replace('¶', '\n'), false, laidOut, new Notes());
    assertThat(laidOut.getText()).isEqualTo(expected + " EOF");
  }
}
