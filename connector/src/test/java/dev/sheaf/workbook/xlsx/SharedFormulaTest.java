package dev.sheaf.workbook.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharedFormulaTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          A1+$A1+A$1+$A$1 | B3+$A3+B$1+$A$1
          LOG10(A1)&"A1 ""B2""x" | LOG10(B3)&"A1 ""B2""x"
          SUM(A:B,$A:B,1:2,$1:2) | SUM(B:C,$A:C,3:4,$1:4)
          'Q1 ''A1'''!A1+Q1!A1:B2+Q1:Q4!A1 | 'Q1 ''A1'''!B3+Q1!B3:C4+Q1:Q4!B3
          T1[[#This Row],[A1']]]*A1 | T1[[#This Row],[A1']]]*B3
          1E5+1.5E+10+YTD2024+my.A1+A1_b+été1 | 1E5+1.5E+10+YTD2024+my.A1+A1_b+été1
          [1]Sheet1!A1+A1:INDEX(Z:Z,2) | [1]Sheet1!B3+B3:INDEX(AA:AA,2)
          XFD1048576 | A2
          """)
  void movesOnlyRelativeReferences(String first, String moved) {
    assertThat(new SharedFormula(first, 0, 0).at(2, 1)).isEqualTo(moved);
  }
}
