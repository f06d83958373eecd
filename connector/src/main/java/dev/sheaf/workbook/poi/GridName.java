package dev.sheaf.workbook.poi;

import dev.sheaf.workbook.NamedFormula;
import java.util.function.Function;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.Ptg;

/** A defined name as POI's formula engine sees it. Its definition is parsed when it is used. */
record GridName(NamedFormula name, int index, Function<NamedFormula, Ptg[]> parser)
    implements EvaluationName {
  @Override
  public String getNameText() {
    return name.name();
  }

  @Override
  public boolean isFunctionName() {
    return false;
  }

  @Override
  public boolean hasFormula() {
    return true;
  }

  @Override
  public Ptg[] getNameDefinition() {
    return parser.apply(name);
  }

  @Override
  public boolean isRange() {
    return true;
  }

  @Override
  public NamePtg createPtg() {
    return new NamePtg(index);
  }
}
