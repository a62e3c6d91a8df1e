package org.limen.output.certificate.pdf;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.cert.CertificateException;
import java.util.Arrays;
import java.util.HexFormat;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.asn1.cms.Attribute;
import org.bouncycastle.asn1.ess.SigningCertificateV2;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.CMSProcessableByteArray;
import org.bouncycastle.cms.CMSSignedData;
import org.bouncycastle.cms.SignerInformation;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoVerifierBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.jspecify.annotations.Nullable;
import org.limen.domain.text.Digest;
import org.limen.domain.text.Names;

/**
 * What a PDF shows of itself.
 *
 * @param signer the name in the seal's certificate. Anyone can make a certificate, so only its fingerprint shows whose
 *     it is.
 * @param fingerprint the SHA-256 of that certificate
 * @param address the document's public page, or empty
 */
public record SealCheck(
        SealState seal, @Nullable String signer, @Nullable String fingerprint, String address) {

    /** Whether there is a seal, and whether it holds for the whole file. */
    public enum SealState {
        VALID,
        BROKEN,
        NONE;

        @Override
        public String toString() {
            return Names.of(this);
        }
    }

    /** Checks a file. One that is no longer a PDF counts as broken. */
    public static SealCheck of(byte[] pdf) {
        String address = "";
        try (PDDocument document = Loader.loadPDF(pdf)) {
            address = requireNonNullElse(
                    document.getDocumentInformation().getCustomMetadataValue(PdfRenderer.ADDRESS), "");
            PDSignature signature = document.getLastSignatureDictionary();
            return signature == null
                    ? new SealCheck(SealState.NONE, null, null, address)
                    : check(signature, pdf, address);
        } catch (IOException
                | CMSException
                | OperatorCreationException
                | CertificateException
                | RuntimeException damaged) {
            return new SealCheck(SealState.BROKEN, null, null, address);
        }
    }

    private static SealCheck check(PDSignature signature, byte[] pdf, String address)
            throws IOException, CMSException, OperatorCreationException, CertificateException {
        byte[] contents = signature.getContents(pdf);
        CMSSignedData signed = new CMSSignedData(
                new CMSProcessableByteArray(signature.getSignedContent(pdf)), new ByteArrayInputStream(contents));
        SignerInformation signer = signed.getSignerInfos().iterator().next();
        X509CertificateHolder certificate = signed.getCertificates().getMatches(null).stream()
                .filter(signer.getSID()::match)
                .findFirst()
                .orElseThrow();
        int[] range = signature.getByteRange();
        // The seal cannot cover its own place in the file, which must therefore hold nothing but the seal and zeros.
        boolean coversAll = range.length == 4
                && range[0] == 0
                && range[2] + range[3] == pdf.length
                && new String(pdf, range[1], range[2] - range[1], StandardCharsets.ISO_8859_1)
                        .equals("<"
                                + HexFormat.of()
                                        .withUpperCase()
                                        .formatHex(Arrays.copyOf(signed.getEncoded(ASN1Encoding.DER), contents.length))
                                + ">");
        boolean holds = coversAll
                && namesItsCertificate(signer, certificate)
                && signer.verify(new JcaSimpleSignerInfoVerifierBuilder().build(certificate));
        return new SealCheck(
                holds ? SealState.VALID : SealState.BROKEN,
                certificate.getSubject().toString(),
                Digest.of(certificate.getEncoded()),
                address);
    }

    /** The certificate lies outside what is signed, so PAdES signs its hash. */
    private static boolean namesItsCertificate(SignerInformation signer, X509CertificateHolder certificate)
            throws IOException {
        Attribute named = signer.getSignedAttributes().get(PKCSObjectIdentifiers.id_aa_signingCertificateV2);
        return named != null
                && HexFormat.of()
                        .formatHex(SigningCertificateV2.getInstance(named.getAttributeValues()[0])
                                .getCerts()[0]
                                .getCertHash())
                        .equals(Digest.of(certificate.getEncoded()));
    }
}
