package dev.sheaf.compat;

import static dev.sheaf.compat.Office.read;
import static dev.sheaf.compat.Office.write;
import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Sparks.failure;
import static dev.sheaf.testing.Sparks.spark;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.UUID;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.dsig.SignatureConfig;
import org.apache.poi.poifs.crypt.dsig.SignatureInfo;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HadoopOfficeSecurityTest {
  private static final String CRYPT = "write.security.crypt.";
  private static final String SIGN = "write.security.sign.";
  private static final String VERIFY = "read.security.sign.verifysignature";
  private static final char[] SECRET = "changeit".toCharArray();

  @TempDir static Path home;
  private static Path rsa;
  private static Path ec;

  @BeforeAll
  static void makeKeys() throws Exception {
    rsa = Office.signingKeys(home.resolve("rsa"), "RSA");
    ec = Office.signingKeys(home.resolve("ec"), "EC");
  }

  private static Dataset<Row> frame() {
    return spark().sql("select 'test1' a, 7 b");
  }

  private static long count(Path file, String... namesAndValues) {
    return excel(namesAndValues).format(Office.FORMAT).load(file.toString()).collectAsList().size();
  }

  private static Path signed(Path keys, String hash) throws IOException {
    return write(
        frame(),
        home,
        SIGN + "keystore.file",
        keys.toString(),
        SIGN + "keystore.type",
        "PKCS12",
        SIGN + "keystore.password",
        "changeit",
        SIGN + "keystore.alias",
        "signer",
        SIGN + "hash.algorithm",
        hash,
        SIGN + "ignorelinebreaks",
        "true");
  }

  private static String save(KeyStore store) throws Exception {
    Path file = home.resolve(UUID.randomUUID().toString());
    try (OutputStream out = Files.newOutputStream(file)) {
      store.store(out, SECRET);
    }
    return file.toString();
  }

  private static String passwords(String... aliases) throws Exception {
    KeyStore store = KeyStore.getInstance("JCEKS");
    store.load(null, null);
    for (String alias : aliases) {
      store.setKeyEntry(
          alias,
          SecretKeyFactory.getInstance("PBE").generateSecret(new PBEKeySpec("test".toCharArray())),
          SECRET,
          null);
    }
    return save(store);
  }

  @ParameterizedTest
  @CsvSource({
    "agile,aes256,sha512,cbc",
    "agile,aes192,sha384,cfb",
    "agile,des3,sha256,cbc",
    "agile,des,sha1,cbc",
    "agile,rc2,md5,cbc",
    "standard,aes256,sha1,ecb"
  })
  void encryptsAsAsked(String mode, String cipher, String hash, String chaining) throws Exception {
    Path file =
        write(
            frame(),
            home,
            CRYPT + "password",
            "test",
            CRYPT + "encrypt.mode",
            mode,
            CRYPT + "encrypt.algorithm",
            cipher,
            CRYPT + "hash.algorithm",
            hash,
            CRYPT + "chain.mode",
            chaining);
    try (POIFSFileSystem compound = new POIFSFileSystem(file.toFile())) {
      EncryptionInfo info = new EncryptionInfo(compound);
      assertThat(
              List.of(
                  info.getEncryptionMode().name(),
                  info.getHeader().getCipherAlgorithm().name(),
                  info.getHeader().getHashAlgorithm().name(),
                  info.getHeader().getChainingMode().name()))
          .containsExactly(mode, cipher, hash, chaining);
      assertThat(info.getDecryptor().verifyPassword("test")).isTrue();
    }
    assertThat(read(file, "workbookPassword", "test")).containsExactly("test1|7");
  }

  @Test
  void whatCannotBeHonouredFailsBeforeAnyRow() {
    Dataset<Row> never = spark().sql("select cast(raise_error('computed') as string) a");
    assertThat(failure(() -> write(never, home, CRYPT + "encrypt.mode", "agile")))
        .contains("without a password");
    assertThat(
            failure(
                () ->
                    write(
                        never, home, CRYPT + "password", "p", CRYPT + "encrypt.mode", "binaryRC4")))
        .contains("cannot be encrypted");
    assertThat(
            failure(
                () ->
                    write(
                        never,
                        home,
                        CRYPT + "password",
                        "p",
                        CRYPT + "encrypt.algorithm",
                        "aes256",
                        "write.mimetype",
                        Office.XLS)))
        .contains("only cryptoAPI");
    assertThat(failure(() -> write(never, home, CRYPT + "pasword", "p"))).contains("spelling");
    assertThat(failure(() -> write(never, home, SIGN + "keystore.alias", "signer")))
        .contains("signingKeystore");
    assertThat(
            failure(
                () ->
                    write(
                        never,
                        home,
                        SIGN + "keystore.file",
                        rsa.toString(),
                        SIGN + "keystore.alias",
                        "signer")))
        .contains("cannot be opened");
    assertThat(
            failure(
                () ->
                    write(
                        never,
                        home,
                        SIGN + "keystore.file",
                        rsa.toString(),
                        SIGN + "keystore.alias",
                        "signer",
                        SIGN + "keystore.password",
                        "changeit",
                        "write.mimetype",
                        Office.XLS)))
        .contains("cannot be signed");
    assertThat(failure(() -> signed(rsa, "md5"))).contains("signingHash");
  }

  @Test
  void aKeystoreEncrypts() throws Exception {
    String store = CRYPT + "credential.keystore.";
    String keys = passwords("testalias");
    Path file =
        write(
            frame(),
            home,
            store + "file",
            keys,
            store + "type",
            "JCEKS",
            store + "password",
            "changeit",
            store + "alias",
            "testalias",
            CRYPT + "password",
            "loses");
    assertThat(read(file, "workbookPassword", "test")).containsExactly("test1|7");
    assertThat(failure(() -> read(file))).contains("needs a password");
    assertThat(
            failure(
                () -> write(frame(), home, store + "file", keys, store + "password", "changeit")))
        .contains("no password under the alias");
  }

  @Test
  void aKeystoreOpensTheCorpusFile() throws Exception {
    Path file =
        Path.of(
            System.getProperty("sheaf.corpus", "absent"), "hadoopoffice", "excel2013encrypt.xlsx");
    assumeTrue(Files.exists(file), "needs the corpus");
    String store = "hadoopoffice.read.security.crypt.credential.keystore.";
    String byName = passwords("excel2013encrypt.xlsx");
    assertThat(read(file, "keystore", byName, "keystorePassword", "changeit").get(0))
        .startsWith("test1|test2|test3");
    assertThat(
            count(
                file,
                store + "file",
                passwords("testalias"),
                store + "password",
                "changeit",
                store + "alias",
                "testalias"))
        .isPositive();
    assertThat(
            failure(
                () ->
                    count(
                        file,
                        store + "file",
                        byName,
                        store + "password",
                        "changeit",
                        store + "alias",
                        "other")))
        .contains("\"other\"");
    assertThat(failure(() -> count(file, "read.security.crypt.password", "test2")))
        .contains("wrong password");
  }

  private static SignatureInfo poi(OPCPackage parts, SignatureConfig config) {
    SignatureInfo info = new SignatureInfo();
    info.setOpcPackage(parts);
    info.setSignatureConfig(config);
    return info;
  }

  @Test
  void poiAcceptsSheafsSignatures() throws Exception {
    for (Path file : List.of(signed(rsa, "sha512"), signed(ec, "sha256"))) {
      try (OPCPackage parts = OPCPackage.open(file.toFile(), PackageAccess.READ)) {
        assertThat(poi(parts, new SignatureConfig()).verifySignature()).isTrue();
      }
      assertThat(count(file, VERIFY, "true")).isEqualTo(1);
    }
  }

  @Test
  void sheafAcceptsPoisSignature() throws Exception {
    Path file = write(frame(), home);
    assertThat(failure(() -> count(file, VERIFY, "true"))).contains("not signed");
    KeyStore keys = KeyStore.getInstance(rsa.toFile(), SECRET);
    SignatureConfig config = new SignatureConfig();
    config.setKey((PrivateKey) keys.getKey("signer", SECRET));
    config.setSigningCertificateChain(List.of((X509Certificate) keys.getCertificate("signer")));
    try (OPCPackage parts = OPCPackage.open(file.toFile())) {
      poi(parts, config).confirmSignature();
    }
    assertThat(count(file, VERIFY, "true")).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "xl/worksheets/sheet1.xml,>7<,>8<,was changed",
    "xl/_rels/workbook.xml.rels,styles.xml,other.xml,was changed",
    "xl/_rels/workbook.xml.rels,</Relationships>,<Relationship Id=\"x\" Type=\"t/sharedStrings\""
        + " Target=\"s.xml\"/></Relationships>,does not cover",
    "xl/added.xml,'',<a/>,does not cover",
    "_xmlsignatures/sig1.xml,YYYY,yyyy,was changed",
    "_xmlsignatures/sig1.xml,#idOfficeObject,#idPackageObject,none of its certificates"
  })
  void aChangedFileIsRefused(String part, String old, String changed, String why)
      throws IOException {
    Path file = signed(rsa, "sha384");
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      Path entry = zip.getPath(part);
      Files.writeString(
          entry, old.isEmpty() ? changed : Files.readString(entry).replace(old, changed));
    }
    assertThat(failure(() -> count(file, VERIFY, "true", "ignoreCorruptFiles", "true")))
        .contains(why);
  }

  @Test
  void aTruststoreLimitsTheSigners() throws Exception {
    KeyStore trusted = KeyStore.getInstance("JKS");
    trusted.load(null, null);
    trusted.setCertificateEntry(
        "rsa", KeyStore.getInstance(rsa.toFile(), SECRET).getCertificate("signer"));
    String store = "read.security.sign.truststore.";
    String[] options = {
      VERIFY,
      "true",
      store + "file",
      save(trusted),
      store + "type",
      "JKS",
      store + "password",
      "changeit"
    };
    Path good = signed(rsa, "sha512");
    assertThat(count(good, options)).isEqualTo(1);
    assertThat(failure(() -> count(signed(ec, "sha512"), options)))
        .contains("does not vouch for CN=EC");
    assertThat(failure(() -> count(good, store + "file", save(trusted))))
        .contains("verifySignature");
  }
}
