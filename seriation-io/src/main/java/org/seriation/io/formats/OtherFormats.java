package org.seriation.io.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.seriation.io.InputException;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Source;

/** Knows the formats that people may bring and that are not read, so as to name each and say how to convert it. */
final class OtherFormats {
    private static final String R_DATA =
            "an R data file (.rds or .RData): in R, load it with readRDS or load, and save it with write.csv";
    private static final String AS_CSV = ": save the table as CSV";
    private static final String AS_GRAPH = ": save it as GraphML, GML or an edge list";
    private static final String ALIGNMENT =
            " sequences: compute their distances first, as with dnadist or ape's dist.dna, and save those as PHYLIP or CSV";

    /** The first bytes of each, and what it is. */
    private static final String[][] BINARY = {
        {"\u00fd7zXZ", "compressed with xz: unpack it, or use gzip; if it is R's .rds or .RData, save it with write.csv"
        },
        {"BZh91AY", "compressed with bzip2: unpack it, or use gzip; if it is R's .rds or .RData, save it with write.csv"
        },
        {"(\u00b5/\u00fd", "compressed with zstd: unpack it, or use gzip"},
        {"7z\u00bc\u00af", "a 7-Zip archive: unpack it"},
        {
            "\u0089HDF",
            "an HDF5 file: for .cool or .mcool run cooler dump --join, for BIOM run biom convert --to-tsv, and otherwise save the matrix as .npy or CSV"
        },
        {"HIC\0", "a .hic contact map: write its contacts with straw or juicer_tools dump"},
        {"X\n\0\0\0", R_DATA},
        {"RDX2\n", R_DATA},
        {"RDX3\n", R_DATA},
        {"RDA2\n", R_DATA},
        {"RDA3\n", R_DATA},
        {"MATLAB 5.0", "a MATLAB file: save the matrix as CSV or Matrix Market"},
        {"MATLAB 7.3", "a MATLAB file: save the matrix as CSV or Matrix Market"},
        {"PAR1\u0015", "a Parquet file" + AS_CSV},
        {"ARROW1\0", "an Arrow or Feather file" + AS_CSV},
        {"$FL2", "an SPSS file" + AS_CSV},
        {"<stata_dta>", "a Stata file" + AS_CSV},
        {"SQLite format", "an SQLite database" + AS_CSV},
        {"\u0080\u0004\u0095", "a Python pickle: save the matrix as .npy or CSV"},
        {"\u0080\u0005\u0095", "a Python pickle: save the matrix as .npy or CSV"},
        {"%PDF-", "a PDF document" + AS_CSV}
    };

    /** The start of each one's first line, in lower case, and what it is. */
    private static final String[][] TEXT = {
        {"<!doctype", "a web page, not the data that it shows: download the raw file"},
        {"<html", "a web page, not the data that it shows: download the raw file"},
        {"<gexf", "a GEXF network" + AS_GRAPH},
        {"[[", "a list in brackets: save the matrix as CSV or .npy"},
        {"version https://git-lfs", "a Git LFS pointer, not the data: run git lfs pull"},
        {"##fileformat=vcf", "a VCF file: write its genotypes as a table, as with vcftools --012"},
        {"## pairs format", "a .pairs file of reads: bin them with cooler cload pairs, and run cooler dump --join"},
        {"#mega", "a MEGA file: export its distances as CSV or NEXUS"},
        {"leda.graph", "a LEDA graph" + AS_GRAPH}
    };

    private OtherFormats() {}

    static void refuseBinary(Source source, Notes notes) throws IOException {
        for (String[] format : BINARY) {
            if (source.startsWith(format[0])) {
                throw notes.error("it is " + format[1]);
            }
        }
    }

    static void refuseText(Start start, Notes notes) throws InputException {
        String name = name(start);
        if (name != null) {
            throw notes.error("it is " + name);
        }
    }

    private static @Nullable String name(Start start) {
        String first = start.line(0);
        for (String[] format : TEXT) {
            if (first.startsWith(format[0])) {
                return format[1];
            }
        }
        if (first.startsWith("<?xml")) {
            return mentions(start, "<gexf")
                    ? "a GEXF network" + AS_GRAPH
                    : "XML: save the table as CSV, .xlsx or .ods, or the graph as GraphML";
        }
        if (isJson(first)) {
            return mentions(start, "biological observation matrix") || mentions(start, "\"matrix_type\"")
                    ? "a BIOM table in JSON: run biom convert --to-tsv"
                    : "JSON: save the table as CSV, or the graph as an edge list";
        }
        List<String> words =
                Start.words(first.replace('=', ' ') + " " + start.line(1).replace('=', ' '));
        if (words.size() > 2
                && words.get(0).equals("dl")
                && List.of("n", "nr", "nm", "format").contains(words.get(1))) {
            return "a UCINET DL network: export it from UCINET as a Pajek file or a spreadsheet";
        }
        if (first.endsWith("{")
                && !words.isEmpty()
                && List.of("graph", "digraph", "strict").contains(words.get(0))) {
            return "a Graphviz graph: convert it with gv2gml";
        }
        if (start.firstLine("%").startsWith("@relation")) {
            return "an ARFF file" + AS_CSV;
        }
        if (first.startsWith(">") && isSequence(start.line(1))) {
            return "a FASTA file of" + ALIGNMENT;
        }
        if (words.size() > 3
                && Start.words(first).size() == 2
                && Start.isDigits(words.get(0) + words.get(1))
                && isSequence(words.get(3))) {
            return "a PHYLIP alignment of" + ALIGNMENT;
        }
        if (first.startsWith("(") && first.contains(":") && (first.startsWith("((") || first.endsWith(");"))) {
            return "a Newick tree: save its distances as CSV, as with ape's cophenetic";
        }
        return fortran(start);
    }

    /** Two formats give a Fortran FORMAT for their numbers: Cornell's on line 2 or 3, and Harwell-Boeing on line 4. */
    private static @Nullable String fortran(Start start) {
        for (int k = 1; k <= 3; k++) {
            String line = start.line(k);
            if (line.startsWith("(") && line.matches("\\(\\d*\\(?i\\d+[,)].*")) {
                return k == 3
                        ? "a Harwell-Boeing matrix: convert it to Matrix Market, as with SciPy's hb_read and mmwrite"
                        : "a Cornell (CEP or CANOCO) table: in R, read it with vegan's read.cep and save it with write.csv";
            }
        }
        return null;
    }

    /** A label may be in braces too, as a GUID is. */
    private static boolean isJson(String first) {
        String inside = first.isEmpty() ? "" : first.substring(1).stripLeading();
        return (first.startsWith("{") || first.startsWith("["))
                && (inside.isEmpty() || "\"'{}".indexOf(inside.charAt(0)) >= 0);
    }

    private static boolean isSequence(String word) {
        boolean letters = word.length() >= 10;
        for (int k = 0; letters && k < word.length(); k++) {
            letters = Character.isLetter(word.charAt(k)) || "-?*.".indexOf(word.charAt(k)) >= 0;
        }
        return letters;
    }

    private static boolean mentions(Start start, String text) {
        return new String(start.bytes(), ISO_8859_1).toLowerCase(Locale.ROOT).contains(text);
    }
}
