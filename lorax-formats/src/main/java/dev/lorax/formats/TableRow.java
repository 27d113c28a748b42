package dev.lorax.formats;

/**
 * The cells of a row.
 *
 * @param line the line on which the row starts
 * @param cells they may stop short of the last column
 */
@SuppressWarnings("ArrayRecordComponent") // There are millions, and none is compared.
record TableRow(int line, String[] cells) {
    String cell(int column) {
        return column < cells.length ? cells[column] : "";
    }

    /** The number of cells up to the last that is not empty. */
    int width() {
        int width = cells.length;
        while (width > 0 && cells[width - 1].isEmpty()) {
            width--;
        }
        return width;
    }
}
