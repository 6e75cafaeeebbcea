package org.plusminus.importing.table;

import java.io.IOException;
import java.security.GeneralSecurityException;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.plusminus.finding.Location;
import org.plusminus.finding.RefusedException;

/**
 * An encrypted .xlsx package. Excel encrypts some protected workbooks with a published default
 * password, and opens these without asking. No other password is tried.
 */
final class XlsxEncryption {
  private XlsxEncryption() {}

  static boolean isUsedBy(POIFSFileSystem container) {
    return container.getRoot().hasEntryCaseInsensitive(Decryptor.DEFAULT_POIFS_ENTRY);
  }

  /** In memory, so that no plain copy is left on the disk. */
  static ZipParts decrypt(POIFSFileSystem container, Location where) throws IOException {
    Decryptor decryptor = unlock(container, where);
    return ZipParts.inMemory(
        () -> {
          try {
            return decryptor.getDataStream(container);
          } catch (GeneralSecurityException e) {
            throw new IOException(e);
          }
        },
        where);
  }

  private static Decryptor unlock(POIFSFileSystem container, Location where) {
    try {
      Decryptor decryptor = new EncryptionInfo(container).getDecryptor();
      if (decryptor.verifyPassword(Decryptor.DEFAULT_PASSWORD)) {
        return decryptor;
      }
    } catch (IOException | GeneralSecurityException | RuntimeException e) {
      // Such as rights management, which has no password.
      throw new RefusedException(TableFinding.FILE_ENCRYPTED.at(where), e);
    }
    throw new RefusedException(TableFinding.FILE_ENCRYPTED.at(where));
  }
}
