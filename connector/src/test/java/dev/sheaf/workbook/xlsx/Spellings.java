package dev.sheaf.workbook.xlsx;

import dev.sheaf.testing.Xlsx;
import dev.sheaf.workbook.CellAddress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Generates a sheet and its shared strings in the many ways that XML allows. */
final class Spellings {
  private static final int STRINGS = 5;
  private static final String[] TEXTS = {
    "a",
    "Zoë",
    "日本",
    "😀",
    " ",
    "\t",
    "\n",
    "\r\n",
    "\r",
    ">",
    "\"",
    "'",
    "=",
    "/",
    "007",
    "&amp;",
    "&lt;",
    "&gt;",
    "&quot;",
    "&apos;",
    "&#13;",
    "&#10;",
    "&#233;",
    "&#x1F600;",
    "&#x00e9;",
    "_x000D_",
    "_x005F_",
    "x000D_",
    "_x",
    "_xD83D__xDE00_",
    "_xD83D_",
    "\u00a0",
    "]"
  };
  private static final String[] NUMBERS = {
    "0",
    "7",
    "007",
    "45000",
    "45000.75",
    "-3",
    "+4",
    "1.1000000000000001",
    "1E-3",
    "2.5e+20",
    "12345678",
    "123456789",
    "999999999999999",
    "9007199254740993",
    "123456789012345678901234",
    " 12 ",
    "1,5",
    "NaN",
    "1e",
    "1/2",
    "-",
    "",
    "&#49;2"
  };

  private final Random random;
  private final boolean rare;
  private final String prefix;
  private final String indent;

  /** With {@code rare}, spellings that only StAX reads are mixed in. */
  Spellings(long seed, boolean rare) {
    random = new Random(seed);
    this.rare = rare;
    prefix = pick("", "", "x:", "main-2:");
    indent = pick("", "", " ", "\r\n\t");
  }

  String sheet() {
    StringBuilder rows = new StringBuilder();
    int number = 0;
    for (int left = random.nextInt(5); left > 0; left--) {
      boolean numbered = random.nextInt(4) > 0;
      number += numbered ? 1 + random.nextInt(3) * random.nextInt(500) : 1;
      rows.append(
          element(
              "row",
              cells(number),
              numbered ? attribute("r", rarely(" ") + number) : "",
              maybe(attribute("spans", "1:9")),
              maybe(attribute("hidden", pick("0", "1", "true", "false") + rarely(" "))),
              maybe(attribute("e:dyDescent", "0.25"))));
    }
    String before =
        maybe(element("dimension", "", attribute("ref", "A1")))
            + maybe(element("cols", element("col", "")));
    String after = maybe(element("extLst", element("row", element("c", leaf("v", "1")))));
    return document("worksheet", before + element("sheetData", rows.toString()) + after);
  }

  String strings() {
    StringBuilder items = new StringBuilder();
    for (int i = 0; i < STRINGS; i++) {
      items.append(element("si", item()));
    }
    return document("sst", items.toString());
  }

  private String cells(int row) {
    StringBuilder cells = new StringBuilder();
    int column = -1;
    for (int left = random.nextInt(6); left > 0; left--) {
      String address = "";
      if (random.nextInt(4) == 0) {
        column++;
      } else {
        column =
            isRare() ? random.nextInt(4) : column + 1 + random.nextInt(2) * random.nextInt(900);
        String text = rarely("$") + CellAddress.letters(column) + (isRare() ? row + 1 : row);
        address = attribute("r", isRare() ? text.toLowerCase(Locale.ROOT) : text);
      }
      cells.append(cell(address));
    }
    return cells.toString();
  }

  private String cell(String address) {
    String type = pick("", "", "n", "s", "s", "str", "inlineStr", "b", "e", "d");
    String value =
        switch (type) {
          case "s" -> pick("", "", "", " ", "0") + random.nextInt(STRINGS);
          case "str", "inlineStr" -> text();
          case "b" -> pick("0", "1", "true", "false", "2", "01");
          case "e" -> pick("#N/A", "#SPILL!", "42");
          case "d" -> pick("2024-03-04", "2024-03-04T13:05:00.5Z", "13:05:00", "2024");
          default -> pick(NUMBERS);
        };
    String content =
        (random.nextInt(4) == 0
                ? leaf("f", pick("", "A1&amp;\"é\"", "1>2"), maybe(attribute("t", "shared")))
                : "")
            + (random.nextInt(8) == 0
                ? ""
                : leaf("v", value, random.nextInt(8) == 0 ? space() : ""))
            + (type.equals("inlineStr") ? element("is", item()) : "")
            + rarely(element("extLst", leaf("v", "9")));
    return element(
        "c",
        content,
        address,
        type.isEmpty() ? "" : attribute("t", type + rarely("?")),
        maybe(attribute("s", pick("0", "1", "77"))),
        random.nextInt(8) == 0 ? attribute(pick("vm", "cm", "ph", "e:r"), "1") : "");
  }

  private String item() {
    StringBuilder item = new StringBuilder(random.nextInt(4) > 0 ? run() : "");
    for (int left = random.nextInt(2) * random.nextInt(3); left > 0; left--) {
      item.append(
          element(
              "r", maybe(element("rPr", element("rFont", "", attribute("val", "a>b/")))) + run()));
    }
    return item + (random.nextInt(5) == 0 ? element("rPh", run()) + element("phoneticPr", "") : "");
  }

  private String run() {
    return leaf("t", text(), maybe(space()));
  }

  private String space() {
    return attribute("xml:space", pick("preserve", "default"));
  }

  private String text() {
    StringBuilder text = new StringBuilder();
    for (int left = random.nextInt(5); left > 0; left--) {
      text.append(pick(TEXTS).replace("]", "] "))
          .append(rarely(pick("<![CDATA[<&]]>", "<!-- c -->")));
    }
    return text.toString();
  }

  private String document(String root, String content) {
    return pick("", "", "\uFEFF")
        + maybe(
            "<?xml version=\"1.0\""
                + pick("", " encoding=\"UTF-8\"", " encoding='utf-8' standalone='yes'")
                + "?>\r\n")
        + element(
            root,
            content,
            attribute(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix.replace(":", ""), Xlsx.MAIN),
            attribute("xmlns:e", "urn:extension"));
  }

  private String element(String name, String children, String... attributes) {
    return leaf(name, children.isEmpty() ? "" : children + indent, attributes);
  }

  private String leaf(String name, String content, String... attributes) {
    List<String> shuffled = new ArrayList<>(List.of(attributes));
    Collections.shuffle(shuffled, random);
    String start =
        indent
            + rarely(pick("<!-- <row> -->", "<?note?>"))
            + "<"
            + prefix
            + name
            + String.join("", shuffled)
            + oddSpace();
    return content.isEmpty() && random.nextBoolean()
        ? start + "/>"
        : start + ">" + content + "</" + prefix + name + oddSpace() + ">";
  }

  private String attribute(String name, String value) {
    String quote = pick("\"", "\"", "'");
    return " " + oddSpace() + name + rarely(" ") + "=" + quote + value + quote;
  }

  private String oddSpace() {
    return random.nextInt(10) == 0 ? pick(" ", "\n") : "";
  }

  private boolean isRare() {
    return rare && random.nextInt(100) == 0;
  }

  private String rarely(String text) {
    return isRare() ? text : "";
  }

  private String maybe(String text) {
    return random.nextBoolean() ? text : "";
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
