/** The methods that come with seriate, besides its own search. */
module org.seriation.methods {
    requires org.seriation.api;
    requires static org.jspecify;

    provides org.seriation.api.Method with
            org.seriation.methods.CorrespondenceAnalysis,
            org.seriation.methods.OptimalLeafOrdering;
}
