package dev.sheaf.workbook.xls;

/** The records that reading needs, under their names in the format's specification. */
final class RecordIds {
  static final int FORMULA = 0x0006;
  static final int EOF = 0x000A;
  static final int EXTERN_SHEET = 0x0017;
  static final int NAME = 0x0018;
  static final int DATE_1904 = 0x0022;
  static final int FILE_PASS = 0x002F;
  static final int FONT = 0x0031;
  static final int CONTINUE = 0x003C;
  static final int CODE_PAGE = 0x0042;
  static final int WS_BOOL = 0x0081;
  static final int BOUND_SHEET = 0x0085;
  static final int MUL_RK = 0x00BD;
  static final int RSTRING = 0x00D6;
  static final int XF = 0x00E0;
  static final int INTERFACE_HDR = 0x00E1;
  static final int MERGE_CELLS = 0x00E5;
  static final int SST = 0x00FC;
  static final int LABEL_SST = 0x00FD;
  static final int RRD_HEAD = 0x0138;
  static final int USR_EXCL = 0x0194;
  static final int FILE_LOCK = 0x0195;
  static final int RRD_INFO = 0x0196;
  static final int SUP_BOOK = 0x01AE;
  static final int DIMENSIONS = 0x0200;
  static final int NUMBER = 0x0203;
  static final int LABEL = 0x0204;
  static final int BOOL_ERR = 0x0205;
  static final int STRING = 0x0207;
  static final int ROW = 0x0208;
  static final int INDEX = 0x020B;
  static final int RK = 0x027E;
  static final int FORMAT = 0x041E;
  static final int BOF = 0x0809;
  static final int FEATURE11 = 0x0872;
  static final int FEATURE12 = 0x0878;

  static final int BIFF2_INTEGER = 0x0002;
  static final int BIFF2_NUMBER = 0x0003;
  static final int BIFF2_LABEL = 0x0004;
  static final int BIFF2_BOOL_ERR = 0x0005;
  static final int BIFF2_STRING = 0x0007;
  static final int BIFF2_ROW = 0x0008;
  static final int BIFF2_BOF = 0x0009;
  static final int BIFF2_FORMAT = 0x001E;
  static final int BIFF2_XF = 0x0043;
  static final int BIFF4_SHEET_HDR = 0x008F;
  static final int BIFF3_BOF = 0x0209;
  static final int BIFF3_XF = 0x0243;
  static final int BIFF4_BOF = 0x0409;
  static final int BIFF4_XF = 0x0443;

  /** Some writers of newer files keep to these ids. The result stands at the same place. */
  static final int BIFF3_FORMULA = 0x0206;

  static final int BIFF4_FORMULA = 0x0406;

  private RecordIds() {}

  static boolean isBof(int id) {
    return id == BOF || id == BIFF2_BOF || id == BIFF3_BOF || id == BIFF4_BOF;
  }

  /** Whether the record holds values. All that do begin with their row and column. */
  static boolean isCell(int id) {
    return switch (id) {
      case NUMBER,
          RK,
          MUL_RK,
          LABEL_SST,
          LABEL,
          RSTRING,
          BOOL_ERR,
          FORMULA,
          BIFF3_FORMULA,
          BIFF4_FORMULA ->
          true;
      default -> isBiff2Cell(id);
    };
  }

  /** Whether the record is an integer, number, label or boolean of Excel 2. */
  static boolean isBiff2Cell(int id) {
    return id >= BIFF2_INTEGER && id <= BIFF2_BOOL_ERR;
  }

  /** Whether the record holds the text result of the formula before it. */
  static boolean isString(int id) {
    return id == STRING || id == BIFF2_STRING;
  }
}
