package dev.sheaf.workbook.sign;

import static dev.sheaf.workbook.sign.SignedParts.within;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.workbook.DamagedFileException;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SheafException;
import dev.sheaf.workbook.zip.ZipArchive;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLDecoder;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.Security;
import java.security.SignatureException;
import java.security.cert.CertPathBuilder;
import java.security.cert.CertPathBuilderException;
import java.security.cert.CertStore;
import java.security.cert.CertificateFactory;
import java.security.cert.CollectionCertStoreParameters;
import java.security.cert.PKIXBuilderParameters;
import java.security.cert.X509CertSelector;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.crypto.MarshalException;
import javax.xml.crypto.dsig.Reference;
import javax.xml.crypto.dsig.XMLSignature;
import javax.xml.crypto.dsig.XMLSignatureException;
import javax.xml.crypto.dsig.XMLSignatureFactory;
import javax.xml.crypto.dsig.dom.DOMValidateContext;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Checks that a package is signed, that every signature holds, and that each covers all the
 * content.
 */
public final class PackageVerifier {
  private static final Pattern CANONICALIZATION =
      Pattern.compile(
          "http://www\\.w3\\.org/(TR/2001/REC-xml-c14n-20010315|2001/10/xml-exc-c14n#)(#?WithComments)?");

  private final SignedParts parts;
  private final @Nullable KeyStore trusted;

  /** Without a truststore, any signer will do. */
  public PackageVerifier(ZipArchive zip, @Nullable KeyStore trusted, ReadContext context) {
    parts = new SignedParts(zip, context);
    this.trusted = trusted;
  }

  public static SheafException refusal(Place place, String why, @Nullable Exception cause) {
    return new SheafException(
        place
            + ": the signature cannot be verified, because "
            + why
            + ". Get a signed and unchanged copy, or leave out verifySignature.",
        cause);
  }

  public void verify() {
    try {
      List<String> signatures =
          parts.zip().entries().stream()
              .map(ZipArchive.Entry::name)
              .filter(name -> name.matches("(?i)" + SignedParts.FOLDER + "[^/]+\\.xml"))
              .toList();
      require(!signatures.isEmpty(), "the workbook is not signed");
      for (String name : signatures) {
        checkContent(signedReferences(parts.parse(name)));
      }
    } catch (IOException
        | GeneralSecurityException
        | MarshalException
        | XMLSignatureException
        | IllegalArgumentException
        | DamagedFileException e) {
      throw refusal(parts.context().place(), String.valueOf(e.getMessage()), e);
    }
  }

  private static void require(boolean holds, String otherwise) throws SignatureException {
    if (!holds) {
      throw new SignatureException(otherwise);
    }
  }

  /** Validates the XML signature, and returns the references to parts that it vouches for. */
  private List<Element> signedReferences(Element root)
      throws GeneralSecurityException, MarshalException, XMLSignatureException {
    Map<String, Element> byId = new HashMap<>();
    for (Element element : within(root, "*")) {
      if (element.hasAttribute("Id")) {
        require(
            byId.put("#" + element.getAttribute("Id"), element) == null,
            "it has an identifier twice");
        element.setIdAttribute("Id", true);
      }
    }
    List<X509Certificate> chain = new ArrayList<>();
    for (Element encoded : within(root, "X509Certificate")) {
      chain.add(
          (X509Certificate)
              CertificateFactory.getInstance("X.509")
                  .generateCertificate(
                      new ByteArrayInputStream(
                          Base64.getMimeDecoder().decode(encoded.getTextContent()))));
    }
    // The signer's certificate may stand anywhere in the chain.
    for (X509Certificate candidate : chain) {
      DOMValidateContext validation = new DOMValidateContext(candidate.getPublicKey(), root);
      validation.setProperty("org.jcp.xml.dsig.secureValidation", true);
      XMLSignature signature = unmarshal(root, validation);
      if (isSignedBy(signature, validation)) {
        checkTrust(candidate, chain);
        List<Element> references = new ArrayList<>();
        for (Reference reference : signature.getSignedInfo().getReferences()) {
          Element target = byId.get(reference.getURI());
          if (target == null
              || !reference.getURI().matches("#[\\w.-]+")
              || !reference.getTransforms().stream()
                  .allMatch(step -> CANONICALIZATION.matcher(step.getAlgorithm()).matches())) {
            throw new SignatureException("it refers to something other than its own elements");
          }
          require(reference.validate(validation), "it was changed after signing");
          within(target, "Manifest")
              .forEach(manifest -> references.addAll(within(manifest, "Reference")));
        }
        return references;
      }
    }
    throw new SignatureException("it matches none of its certificates");
  }

  /** The JDK does not know the transforms in a manifest, so those are hidden while it parses. */
  private static XMLSignature unmarshal(Element root, DOMValidateContext validation)
      throws MarshalException {
    IdentityHashMap<Node, Element> hidden = new IdentityHashMap<>();
    for (Element manifest : within(root, "Manifest")) {
      Node standIn = root.getOwnerDocument().createElementNS(null, "hidden");
      manifest.getParentNode().replaceChild(standIn, manifest);
      hidden.put(standIn, manifest);
    }
    XMLSignature signature =
        XMLSignatureFactory.getInstance("DOM", Security.getProvider("XMLDSig"))
            .unmarshalXMLSignature(validation);
    hidden.forEach((standIn, manifest) -> standIn.getParentNode().replaceChild(manifest, standIn));
    return signature;
  }

  private static boolean isSignedBy(XMLSignature signature, DOMValidateContext validation) {
    try {
      return signature.getSignatureValue().validate(validation);
    } catch (XMLSignatureException e) {
      // The key is of another kind or length than the signature, or too short to count.
      return false;
    }
  }

  private void checkTrust(X509Certificate signer, List<X509Certificate> chain)
      throws GeneralSecurityException {
    if (trusted == null) {
      return;
    }
    X509CertSelector target = new X509CertSelector();
    target.setCertificate(signer);
    PKIXBuilderParameters parameters = new PKIXBuilderParameters(trusted, target);
    // Asking about revocation would call servers that the file names.
    parameters.setRevocationEnabled(false);
    parameters.addCertStore(
        CertStore.getInstance("Collection", new CollectionCertStoreParameters(chain)));
    try {
      CertPathBuilder.getInstance("PKIX").build(parameters);
    } catch (CertPathBuilderException e) {
      throw new SignatureException(
          "the truststore does not vouch for " + signer.getSubjectX500Principal(), e);
    }
  }

  private void checkContent(List<Element> references) throws IOException, GeneralSecurityException {
    Set<ZipArchive.Entry> whole = new HashSet<>();
    Map<ZipArchive.Entry, Set<String>> linkIds = new HashMap<>();
    for (Element reference : references) {
      String path = reference.getAttribute("URI").replaceAll("^/|\\?.*", "");
      String name =
          parts.zip().find(path).isPresent()
              ? path
              : URLDecoder.decode(path.replace("+", "%2B"), UTF_8);
      List<String> methods = attributes(reference, "DigestMethod", "Algorithm");
      Hash hash =
          Stream.of(Hash.values())
              .filter(each -> methods.contains(each.uri))
              .findFirst()
              .orElseThrow(
                  () -> new SignatureException("it uses the weak or unknown hash " + methods));
      String found;
      if (attributes(reference, "Transform", "Algorithm").contains(SignedParts.LINK_TRANSFORM)) {
        Set<String> ids = new HashSet<>(attributes(reference, "RelationshipReference", "SourceId"));
        List<String> types = attributes(reference, "RelationshipsGroupReference", "SourceType");
        List<Element> links =
            within(parts.parse(name), "Relationship").stream()
                .filter(
                    link ->
                        ids.contains(link.getAttribute("Id"))
                            || types.contains(link.getAttribute("Type")))
                .toList();
        Set<String> covered = linkIds.computeIfAbsent(parts.entry(name), entry -> new HashSet<>());
        links.forEach(link -> covered.add(link.getAttribute("Id")));
        found = hash.of(SignedParts.canonical(links));
      } else {
        whole.add(parts.entry(name));
        found = hash.of(parts.open(name));
      }
      require(
          within(reference, "DigestValue").stream()
              .anyMatch(value -> value.getTextContent().replaceAll("\\s", "").equals(found)),
          "the part " + name + " was changed after signing");
    }
    for (String name : parts.names()) {
      if (!whole.contains(parts.entry(name))) {
        Set<String> covered = linkIds.getOrDefault(parts.entry(name), Set.of());
        require(
            SignedParts.isLinkList(name)
                && within(parts.parse(name), "Relationship").stream()
                    .filter(SignedParts::needsCover)
                    .allMatch(link -> covered.contains(link.getAttribute("Id"))),
            "it does not cover all of the part " + name);
      }
    }
  }

  private static List<String> attributes(Element parent, String element, String attribute) {
    return within(parent, element).stream().map(found -> found.getAttribute(attribute)).toList();
  }
}
