package org.limen.output.certificate.pdf;

import static java.util.Objects.requireNonNullElse;
import static org.limen.problem.Message.message;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.MessageDigest;
import java.security.PrivateKey;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.SignatureOptions;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.asn1.DERSet;
import org.bouncycastle.asn1.cms.Attribute;
import org.bouncycastle.asn1.cms.AttributeTable;
import org.bouncycastle.asn1.cms.CMSAttributes;
import org.bouncycastle.asn1.ess.ESSCertIDv2;
import org.bouncycastle.asn1.ess.SigningCertificateV2;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.cert.jcajce.JcaCertStore;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.CMSProcessableByteArray;
import org.bouncycastle.cms.CMSSignedDataGenerator;
import org.bouncycastle.cms.DefaultSignedAttributeTableGenerator;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoGeneratorBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.RuntimeOperatorException;
import org.jspecify.annotations.Nullable;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;
import org.limen.problem.ProblemException;

/** An authority's key, with which it seals PDFs as PAdES baseline B-B (ETSI EN 319 142-1). */
public final class PdfSeal {

    /** The environment variable that holds the keystore's password. */
    public static final String PASSWORD = "LIMEN_KEYSTORE_PASSWORD";

    private static final int SIGNATURE_BYTES = 32_768;

    private final PrivateKey key;
    private final List<X509Certificate> chain;

    private PdfSeal(PrivateKey key, List<X509Certificate> chain) {
        this.key = key;
        this.chain = chain;
    }

    /** Returns the keystore's password: that of the environment, else the system property of the same name. */
    public static @Nullable String password() {
        return Optional.ofNullable(System.getenv(PASSWORD)).orElseGet(() -> System.getProperty(PASSWORD));
    }

    /** Opens the only key of a PKCS #12 file, and refuses one whose certificate is not valid now. */
    public static PdfSeal open(Path keystore, @Nullable String password, Instant now) {
        char[] secret = requireNonNullElse(password, "").toCharArray();
        try (InputStream in = Files.newInputStream(keystore)) {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(in, secret);
            List<PdfSeal> keys = new ArrayList<>();
            for (String alias : Collections.list(store.aliases())) {
                if (store.getKey(alias, secret) instanceof PrivateKey key) {
                    keys.add(new PdfSeal(
                            key,
                            Stream.of(store.getCertificateChain(alias))
                                    .map(X509Certificate.class::cast)
                                    .toList()));
                }
            }
            if (keys.size() != 1) {
                throw new ProblemException(keystore.toString(), 0, message("certificate.keystoreKeys", keys.size()));
            }
            keys.get(0).chain.get(0).checkValidity(Date.from(now));
            return keys.get(0);
        } catch (CertificateExpiredException | CertificateNotYetValidException e) {
            throw new ProblemException(keystore.toString(), 0, message("certificate.sealExpired", Message.of(e)));
        } catch (IOException | GeneralSecurityException e) {
            throw new ProblemException(keystore.toString(), 0, message("certificate.keystoreUnreadable", PASSWORD));
        }
    }

    /** Returns a PDF with the seal added. */
    public byte[] seal(byte[] pdf, String authority, Instant now) {
        try (PDDocument document = Loader.loadPDF(pdf);
                SignatureOptions options = new SignatureOptions()) {
            PDSignature signature = new PDSignature();
            signature.setFilter(PDSignature.FILTER_ADOBE_PPKLITE);
            signature.setSubFilter(PDSignature.SUBFILTER_ETSI_CADES_DETACHED);
            signature.setName(authority);
            signature.setSignDate(GregorianCalendar.from(now.atZone(ZoneOffset.UTC)));
            options.setPreferredSignatureSize(SIGNATURE_BYTES);
            document.addSignature(signature, this::sign, options);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            document.saveIncremental(out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new BadValueException(message("certificate.cannotSeal", Message.of(e)));
        }
    }

    /** PAdES wants the signer's certificate among the signed attributes, and the time in the PDF instead. */
    private byte[] sign(InputStream content) throws IOException {
        try {
            byte[] hash =
                    MessageDigest.getInstance("SHA-256").digest(chain.get(0).getEncoded());
            AttributeTable signer = new AttributeTable(new Attribute(
                    PKCSObjectIdentifiers.id_aa_signingCertificateV2,
                    new DERSet(new SigningCertificateV2(new ESSCertIDv2(hash)))));
            CMSSignedDataGenerator generator = new CMSSignedDataGenerator();
            generator.addSignerInfoGenerator(new JcaSimpleSignerInfoGeneratorBuilder()
                    .setSignedAttributeGenerator(parameters -> new DefaultSignedAttributeTableGenerator(signer)
                            .getAttributes(parameters)
                            .remove(CMSAttributes.signingTime))
                    .build(key.getAlgorithm().equals("EC") ? "SHA256withECDSA" : "SHA256withRSA", key, chain.get(0)));
            generator.addCertificates(new JcaCertStore(chain));
            return generator
                    .generate(new CMSProcessableByteArray(content.readAllBytes()), false)
                    .getEncoded(ASN1Encoding.DER);
        } catch (GeneralSecurityException | CMSException | OperatorCreationException | RuntimeOperatorException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
