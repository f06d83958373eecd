package dev.sheaf.workbook.open;

import dev.sheaf.workbook.cells.PlacedCells;
import java.security.KeyStore.PrivateKeyEntry;
import org.jspecify.annotations.Nullable;

/**
 * What is done to a workbook after its rows are written.
 *
 * @param cells those that have addresses of their own; they may be added to until the end
 */
public record Finishing(@Nullable PlacedCells cells, @Nullable PrivateKeyEntry signer) {}
