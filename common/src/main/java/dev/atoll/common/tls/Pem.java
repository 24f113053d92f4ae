package dev.atoll.common.tls;

import com.google.common.primitives.Bytes;
import dev.atoll.common.Refusal;
import dev.atoll.common.config.TextFile;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads certificates and private keys as OpenSSL, cert-manager and certbot write them. */
public final class Pem {
    private static final Pattern BEGIN = Pattern.compile("-----BEGIN ([A-Z0-9 ]{1,40})-----");
    private static final int SEQUENCE = 0x30;
    private static final int OCTET_STRING = 0x04;
    private static final byte[] VERSION_ZERO = {0x02, 0x01, 0x00};

    private record Block(String label, String body) {}

    private Pem() {}

    /** At least one, in the order of the file. */
    public static List<X509Certificate> certificates(Path file) {
        List<X509Certificate> found = new ArrayList<>();
        for (Block block : blocks(file)) {
            if (block.label().equals("CERTIFICATE")) {
                try {
                    found.add((X509Certificate) CertificateFactory.getInstance("X.509")
                            .generateCertificate(new ByteArrayInputStream(decode(block))));
                } catch (CertificateException | IllegalArgumentException e) {
                    throw Refusal.badInput(file + ": certificate " + (found.size() + 1) + " is damaged");
                }
            }
        }
        if (found.isEmpty()) {
            throw Refusal.badInput(file + ": holds no certificate; expected PEM, with -----BEGIN CERTIFICATE-----");
        }
        return List.copyOf(found);
    }

    /** The private key of the certificate, in PKCS#8, PKCS#1 or SEC 1 form. */
    static PrivateKey key(Path file, X509Certificate certificate) {
        Block block = blocks(file).stream()
                .filter(each -> each.label().endsWith("PRIVATE KEY"))
                .findFirst()
                .orElseThrow(() -> Refusal.badInput(
                        file + ": holds no private key; expected PEM, with -----BEGIN PRIVATE KEY-----"));
        if (block.label().startsWith("ENCRYPTED") || block.body().contains("ENCRYPTED")) {
            throw Refusal.badInput(file + ": the key has a passphrase; remove it with 'openssl pkey -in FILE'");
        }
        PublicKey owner = certificate.getPublicKey();
        try {
            byte[] der = block.label().equals("PRIVATE KEY") ? decode(block) : asPkcs8(decode(block), owner);
            PrivateKey key = KeyFactory.getInstance(owner.getAlgorithm()).generatePrivate(new PKCS8EncodedKeySpec(der));
            if (arePair(key, owner)) {
                return key;
            }
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw Refusal.badInput(file + ": damaged, or not the " + owner.getAlgorithm() + " key of the certificate");
        }
        throw Refusal.badInput(
                file + ": not the key of the certificate, which must come first in its file; renew both together");
    }

    private static boolean arePair(PrivateKey key, PublicKey owner) throws GeneralSecurityException {
        Signature signature = Signature.getInstance(
                switch (owner.getAlgorithm()) {
                    case "RSA" -> "SHA256withRSA";
                    case "EC" -> "SHA256withECDSA";
                    default -> owner.getAlgorithm();
                });
        signature.initSign(key);
        byte[] signed = signature.sign();
        signature.initVerify(owner);
        return signature.verify(signed);
    }

    /** The older forms lack only the name of the algorithm, which is the first thing in the public key. */
    private static byte[] asPkcs8(byte[] bare, PublicKey owner) {
        byte[] info = owner.getEncoded();
        int start = info[1] < 0 ? 2 + (info[1] & 0x7F) : 2;
        byte[] algorithm = Arrays.copyOfRange(info, start, start + 2 + (info[start + 1] & 0x7F));
        return der(SEQUENCE, Bytes.concat(VERSION_ZERO, algorithm, der(OCTET_STRING, bare)));
    }

    private static byte[] der(int tag, byte[] content) {
        int size = content.length;
        byte[] length = size < 0x80
                ? new byte[] {(byte) size}
                : size < 0x100
                        ? new byte[] {(byte) 0x81, (byte) size}
                        : new byte[] {(byte) 0x82, (byte) (size >> 8), (byte) size};
        return Bytes.concat(new byte[] {(byte) tag}, length, content);
    }

    private static byte[] decode(Block block) {
        return Base64.getMimeDecoder().decode(block.body());
    }

    private static List<Block> blocks(Path file) {
        String text = TextFile.read(file, TextFile.MAX_SETTINGS_BYTES);
        List<Block> blocks = new ArrayList<>();
        Matcher begin = BEGIN.matcher(text);
        for (int from = 0; begin.find(from); ) {
            from = text.indexOf("-----END " + begin.group(1) + "-----", begin.end());
            if (from < 0) {
                throw Refusal.badInput(file + ": cut short: a " + begin.group(1) + " has no END line");
            }
            blocks.add(new Block(begin.group(1), text.substring(begin.end(), from)));
        }
        return blocks;
    }
}
