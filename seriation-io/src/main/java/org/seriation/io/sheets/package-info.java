/** Workbooks: reading .xlsx, .xls and .ods row by row, and writing .xlsx. */
@NullMarked
package org.seriation.io.sheets;

import org.jspecify.annotations.NullMarked;
