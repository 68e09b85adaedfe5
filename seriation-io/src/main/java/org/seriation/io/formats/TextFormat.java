package org.seriation.io.formats;

import java.io.IOException;
import org.seriation.io.grid.Content;
import org.seriation.io.parse.RowReader;

/** The formats of text, in the order that they are tried. To add one, give it a class and name it here. */
enum TextFormat {
    MATRIX_MARKET("matrix-market", "Matrix Market", "it has the banner"),
    GRAPHML("graphml", "GraphML", "it has a graphml element"),
    GML("gml", "GML", "it starts a graph in brackets"),
    PAJEK("pajek", "Pajek", "it starts with *Vertices or *Network"),
    DIMACS("dimacs", "DIMACS", "it has a problem line"),
    TSPLIB("tsplib", "TSPLIB", "it has the keywords"),
    NEXUS("nexus", "NEXUS", "it starts with #NEXUS"),
    GCT("gct", "GCT", "it has a version and a line of sizes"),
    MOTHUR("mothur", "mothur shared file", "it is headed label, Group, numOtus"),
    FEATURE_COUNTS("featurecounts", "featureCounts", "it is headed Geneid, Chr, Start, End, Strand, Length"),
    BEDPE("bedpe", "BEDPE, as cooler dump --join writes", "each row has two ranges of a genome"),
    METIS("metis", "METIS", "its lines are lists of neighbours that agree with each other"),
    PHYLIP("phylip", "PHYLIP distances", "it has a count, and then names and distances"),
    DELIMITED("text", "delimited text", "it has no sign of another format");

    final String id;
    final String title;
    final String evidence;

    TextFormat(String id, String title, String evidence) {
        this.id = id;
        this.title = title;
        this.evidence = evidence;
    }

    boolean starts(Input input) throws IOException {
        Start start = input.start();
        return switch (this) {
            case MATRIX_MARKET -> MatrixMarket.starts(start);
            case GRAPHML -> GraphMl.starts(start);
            case GML -> Gml.starts(start);
            case PAJEK -> Pajek.starts(start);
            case DIMACS -> Dimacs.starts(start);
            case TSPLIB -> Tsplib.starts(start);
            case NEXUS -> Nexus.starts(start);
            case GCT -> Gct.starts(start);
            case MOTHUR -> Mothur.starts(start);
            case FEATURE_COUNTS -> FeatureCounts.starts(start);
            case BEDPE -> Bedpe.starts(start);
            case METIS -> input.mayBeCounted() && Metis.starts(start);
            case PHYLIP -> input.mayBeCounted() && Phylip.starts(start);
            case DELIMITED -> true;
        };
    }

    Content read(Input input) throws IOException {
        return switch (this) {
            case MATRIX_MARKET -> MatrixMarket.read(input);
            case GRAPHML -> GraphMl.read(input);
            case GML -> Gml.read(input);
            case PAJEK -> Pajek.read(input);
            case DIMACS -> Dimacs.read(input);
            case TSPLIB -> Tsplib.read(input);
            case NEXUS -> Nexus.read(input);
            case GCT -> Gct.read(input);
            case MOTHUR -> Mothur.read(input);
            case FEATURE_COUNTS -> FeatureCounts.read(input);
            case BEDPE -> Bedpe.read(input);
            case METIS -> Metis.read(input);
            case PHYLIP -> Phylip.read(input);
            case DELIMITED -> RowReader.read(input.rows(), input.options(), input.notes());
        };
    }
}
