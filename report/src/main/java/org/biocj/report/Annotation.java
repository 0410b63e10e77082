package org.biocj.report;

import org.biocj.utils.Positions;

/** A column of the column data that can colour the cells. */
sealed interface Annotation permits Categories, Measure {
    String name();

    Page.Colouring colouring(Positions cells);
}
