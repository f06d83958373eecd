package dev.sheaf.workbook.sign;

import static dev.sheaf.workbook.sign.SignedParts.element;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.options.Options;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SheafException;
import dev.sheaf.workbook.opc.OpcPackage;
import dev.sheaf.workbook.xml.XmlElement;
import dev.sheaf.workbook.zip.DeflatedContent;
import dev.sheaf.workbook.zip.ZipArchive;
import dev.sheaf.workbook.zip.ZipWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.security.GeneralSecurityException;
import java.security.KeyStore.PrivateKeyEntry;
import java.security.Signature;
import java.security.cert.Certificate;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.crypto.dsig.CanonicalizationMethod;
import javax.xml.crypto.dsig.XMLSignature;
import org.w3c.dom.Element;

/**
 * Signs a finished package, and drops any signature that it had. The XML is written in canonical
 * form, so it is hashed as it stands. The JDK's signer would break Base64 into lines, and knows no
 * relationship transform.
 */
public final class PackageSigner {
  private static final String ROOT_LINKS = "_rels/.rels";
  private static final String ORIGIN = SignedParts.FOLDER + "origin.sigs";
  private static final String SIGNATURE = SignedParts.FOLDER + "sig1.xml";
  private static final String TYPE = "application/vnd.openxmlformats-package.";
  private static final String MARKUP = SignedParts.PACKAGE + "digital-signature";
  private static final String ID = "idPackageSignature";

  private final PrivateKeyEntry key;
  private final Hash hash;
  private final boolean isRsa;

  /** Fails on a key or a hash that cannot sign. */
  public PackageSigner(PrivateKeyEntry key, Options options) {
    this.key = key;
    String wanted = options.get(WriteOptions.SIGNING_HASH);
    hash =
        Stream.of(Hash.values())
            .filter(each -> each.name().equalsIgnoreCase(wanted))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "Option 'signingHash' cannot be \""
                            + wanted
                            + "\": use sha256, sha384 or sha512."));
    String algorithm = key.getPrivateKey().getAlgorithm();
    isRsa = algorithm.equals("RSA");
    if (!isRsa && !algorithm.equals("EC")) {
      throw new IllegalArgumentException(
          "Option 'signingAlias' names a key for " + algorithm + ". Use an RSA or EC key.");
    }
  }

  public void sign(ByteSource draft, OutputStream target, ReadContext context) throws IOException {
    SignedParts parts = new SignedParts(new ZipArchive(draft, context), context);
    Element types = parts.parse(SignedParts.CONTENT_TYPES);
    Map<String, String> fresh = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    fresh.put(SignedParts.CONTENT_TYPES, withSignatureTypes(types));
    fresh.put(ROOT_LINKS, withOrigin(parts.parse(ROOT_LINKS)));
    fresh.put(ORIGIN, "");
    fresh.put(
        OpcPackage.relationshipsPart(ORIGIN),
        links(
            SignedParts.link(
                "rId1", "sig1.xml", "Internal", SignedParts.SIGNATURE_LINKS + "signature")));
    try {
      fresh.put(SIGNATURE, signature(manifest(parts, types)));
    } catch (GeneralSecurityException e) {
      throw new SheafException(
          context.place() + ": the workbook cannot be signed (" + e + "). Check the key.", e);
    }
    ZipWriter zip = new ZipWriter(target, context.place());
    fresh.forEach(
        (name, xml) -> {
          try (DeflatedContent content = new DeflatedContent(1, context)) {
            content.finish((xml.isEmpty() ? "" : XmlElement.PROLOG + xml).getBytes(UTF_8));
            zip.add(name, content, "");
          }
        });
    parts.zip().entries().stream()
        .filter(
            entry ->
                !fresh.containsKey(entry.name()) && !entry.name().startsWith(SignedParts.FOLDER))
        .sorted(Comparator.comparingLong(ZipArchive.Entry::headerPosition))
        .forEach(entry -> zip.copy(parts.zip(), entry, entry.name()));
    zip.finish();
  }

  private static String withSignatureTypes(Element types) {
    StringBuilder xml = new StringBuilder();
    for (Element type : SignedParts.within(types, "*")) {
      String by = type.hasAttribute("PartName") ? "PartName" : "Extension";
      if (!type.getAttribute(by).startsWith("/" + SignedParts.FOLDER)
          && !type.getAttribute(by).equals("sigs")) {
        xml.append(
            element(
                type.getLocalName(),
                "",
                by,
                type.getAttribute(by),
                "ContentType",
                type.getAttribute("ContentType")));
      }
    }
    xml.append(
        element(
            "Default", "", "Extension", "sigs", "ContentType", TYPE + "digital-signature-origin"));
    xml.append(
        element(
            "Override",
            "",
            "PartName",
            "/" + SIGNATURE,
            "ContentType",
            TYPE + "digital-signature-xmlsignature+xml"));
    return element("Types", xml.toString(), "xmlns", SignedParts.PACKAGE + "content-types");
  }

  private static String withOrigin(Element list) {
    String origin = SignedParts.SIGNATURE_LINKS + "origin";
    String others =
        SignedParts.canonical(
            SignedParts.within(list, "Relationship").stream()
                .filter(link -> !link.getAttribute("Type").equals(origin))
                .toList());
    return others.replace(
        "</Relationships>",
        SignedParts.link("rIdSignatures", ORIGIN, "Internal", origin) + "</Relationships>");
  }

  private static String links(String content) {
    return element("Relationships", content, "xmlns", SignedParts.PACKAGE + "relationships");
  }

  private String manifest(SignedParts parts, Element types)
      throws IOException, GeneralSecurityException {
    Map<String, String> typeOf = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    SignedParts.within(types, "*")
        .forEach(
            type ->
                typeOf.put(
                    type.getAttribute("PartName") + type.getAttribute("Extension"),
                    type.getAttribute("ContentType")));
    StringBuilder references = new StringBuilder();
    for (String name : parts.names()) {
      String type =
          typeOf.getOrDefault(
              "/" + name,
              typeOf.getOrDefault(
                  name.substring(name.lastIndexOf('.') + 1), "application/octet-stream"));
      String content =
          SignedParts.isLinkList(name)
              ? transformed(
                  SignedParts.within(parts.parse(name), "Relationship").stream()
                      .filter(SignedParts::needsCover)
                      .toList())
              : digest(hash.of(parts.open(name)));
      if (!content.isEmpty()) {
        references.append(
            element("Reference", content, "URI", "/" + name + "?ContentType=" + type));
      }
    }
    return element("Manifest", references.toString());
  }

  private String transformed(List<Element> links) throws IOException, GeneralSecurityException {
    if (links.isEmpty()) {
      return "";
    }
    String chosen =
        links.stream()
            .map(
                link ->
                    element(
                        "mdssi:RelationshipReference",
                        "",
                        "xmlns:mdssi",
                        MARKUP,
                        "SourceId",
                        link.getAttribute("Id")))
            .collect(Collectors.joining());
    return element(
            "Transforms",
            element("Transform", chosen, "Algorithm", SignedParts.LINK_TRANSFORM)
                + element("Transform", "", "Algorithm", CanonicalizationMethod.INCLUSIVE))
        + digest(hash.of(SignedParts.canonical(links)));
  }

  private String digest(String value) {
    return element("DigestMethod", "", "Algorithm", hash.uri) + element("DigestValue", value);
  }

  private String signature(String manifest) throws IOException, GeneralSecurityException {
    String time =
        element(
            "mdssi:SignatureTime",
            element("mdssi:Format", "YYYY-MM-DDThh:mm:ssTZD")
                + element("mdssi:Value", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString()),
            "xmlns:mdssi",
            MARKUP);
    String office =
        element(
            "SignatureInfoV1",
            element("SignatureComments", "")
                + element("SignatureType", "1")
                + element("ManifestHashAlgorithm", hash.uri),
            "xmlns",
            "http://schemas.microsoft.com/office/2006/digsig");
    StringBuilder objects = new StringBuilder();
    StringBuilder signed =
        new StringBuilder()
            .append(
                element(
                    "CanonicalizationMethod", "", "Algorithm", CanonicalizationMethod.INCLUSIVE))
            .append(
                element(
                    "SignatureMethod",
                    "",
                    "Algorithm",
                    "http://www.w3.org/2001/04/xmldsig-more#"
                        + (isRsa ? "rsa-" : "ecdsa-")
                        + hash.name().toLowerCase(Locale.ROOT)));
    for (Map.Entry<String, String> content :
        List.of(
            Map.entry("idPackageObject", manifest + property("idSignatureTime", time)),
            Map.entry("idOfficeObject", property("idOfficeV1Details", office)))) {
      String object =
          element(
              "Object", content.getValue(), "xmlns", XMLSignature.XMLNS, "Id", content.getKey());
      objects.append(object);
      signed.append(
          element(
              "Reference",
              digest(hash.of(object)),
              "Type",
              XMLSignature.XMLNS + "Object",
              "URI",
              "#" + content.getKey()));
    }
    String info = element("SignedInfo", signed.toString(), "xmlns", XMLSignature.XMLNS);
    Signature signer =
        Signature.getInstance(hash.name() + (isRsa ? "withRSA" : "withECDSAinP1363Format"));
    signer.initSign(key.getPrivateKey());
    signer.update(info.getBytes(UTF_8));
    StringBuilder chain = new StringBuilder();
    for (Certificate certificate : key.getCertificateChain()) {
      chain.append(
          element("X509Certificate", Base64.getEncoder().encodeToString(certificate.getEncoded())));
    }
    return element(
        "Signature",
        info
            + element("SignatureValue", Base64.getEncoder().encodeToString(signer.sign()))
            + element("KeyInfo", element("X509Data", chain.toString()))
            + objects,
        "xmlns",
        XMLSignature.XMLNS,
        "Id",
        ID);
  }

  private static String property(String id, String content) {
    return element(
        "SignatureProperties", element("SignatureProperty", content, "Id", id, "Target", "#" + ID));
  }
}
