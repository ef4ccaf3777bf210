/** Reports: CSV, SVG charts and one self-contained HTML page. */
@NullMarked
package org.mixgrid.study.report;

import org.jspecify.annotations.NullMarked;
