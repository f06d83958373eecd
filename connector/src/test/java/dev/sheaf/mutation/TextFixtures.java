package dev.sheaf.mutation;

/** The markup and delimited text that web applications export. */
final class TextFixtures {
  static final String HTML =
      """
      <!DOCTYPE html><html><head><meta charset="utf-8"><style>.d {mso-number-format:"yyyy\\-mm\\-dd";}</style>
      <!--[if gte mso 9]><xml><x:ExcelWorksheet><x:Name>One</x:Name></x:ExcelWorksheet></xml><![endif]--></head>
      <body><table><thead><tr><th colspan="2">name</th><th>when</th></tr></thead>
      <tr><td rowspan="2">Zoë&nbsp;&#233;<br>b</td><td x:num="1.5">1,5</td><td class="d" x:num="45355">2024-03-04</td></tr>
      <tr style="display:none"><td style='mso-number-format:"0\\.00"'>12<td><table><tr><td>inner</table></tr>
      </table><table><tr><td x:str bgcolor="#fc0"><a href="x">007</a><comment>c</comment></td><td x:bool="TRUE">TRUE</td></tr></table></body></html>\
      """;

  static final String WEB_ARCHIVE =
      """
      MIME-Version: 1.0
      Content-Type: multipart/related; boundary="next"

      --next
      Content-Location: file:///C:/book.htm
      Content-Transfer-Encoding: quoted-printable
      Content-Type: text/html; charset="utf-8"

      <html><table><tr><td colspan=3D"2">Zo=C3=AB</td><td>b</td><td>c</td></tr><tr><td>1</td><td>2=
      3</td><td>4</td></tr></table></html>
      --next--
      """;

  static final String XML_2003 =
      """
      <?xml version="1.0" encoding="UTF-8"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" \
      xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet"><Styles><Style ss:ID="s1">\
      <NumberFormat ss:Format="Short Date"/><Interior ss:Color="#FFCC00" ss:Pattern="Solid"/></Style><Style ss:ID="s2" ss:Parent="s1"/></Styles>\
      <Names><NamedRange ss:Name="Data" ss:RefersTo="=One!R1C1:R4C3"/></Names><Worksheet ss:Name="One"><Table>\
      <Column ss:Index="2" ss:Span="1" ss:StyleID="s1"/><Row><Cell ss:MergeAcross="1"><Data ss:Type="String">Zoë</Data></Cell>\
      <Cell ss:Index="4" ss:MergeDown="1"><Data ss:Type="Boolean">1</Data></Cell></Row><Row ss:Index="3" ss:Hidden="1">\
      <Cell ss:Formula="=1+1"><Data ss:Type="Number">2</Data></Cell><Cell ss:StyleID="s2">\
      <Data ss:Type="DateTime">2024-03-04T13:05:00.000</Data></Cell><Cell><Data ss:Type="Error">#N/A</Data></Cell></Row>\
      <Row ss:Span="1"/><Row><Cell ss:HRef="x"><Comment><Data>c</Data></Comment><ss:Data ss:Type="String"><B>a</B>b</ss:Data></Cell></Row></Table></Worksheet></Workbook>\
      """;

  static final String DELIMITED =
      """
      name;amount;when\r
      "Zoë; ""Z""
      b";1,5;31.01.2024\r
      ="007";-12;2024-03-04 13:05\r
      """;

  private TextFixtures() {}
}
