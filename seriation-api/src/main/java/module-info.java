import org.jspecify.annotations.NullMarked;

/** The plugin interfaces of seriate and the values that they exchange. */
@NullMarked
@SuppressWarnings("module") // The modules that share the kernels are built after this one.
module org.seriation.api {
    requires static transitive org.jspecify;

    exports org.seriation.api;
    exports org.seriation.api.kernels to
            org.seriation.core,
            org.seriation.formulations,
            org.seriation.methods,
            org.seriation.solver.firstorder;
}
