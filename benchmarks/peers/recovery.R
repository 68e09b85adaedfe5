# Prints a line for each of R seriation's methods: its name, then the labels in its order, with tabs between.
arguments <- commandArgs(trailingOnly = TRUE)
suppressPackageStartupMessages(library(seriation))
values <- as.matrix(read.csv(arguments[1], row.names = 1, check.names = FALSE))
kind <- arguments[2]
counts <- kind %in% c("abundance", "incidence")

distances <- if (kind == "distance") {
  as.dist(values)
} else if (kind == "similarity") {
  # Contact counts span several orders of magnitude.
  tamed <- if (min(values) >= 0) log1p(values) else values
  as.dist(max(tamed) - tamed)
} else if (counts) {
  dist(sqrt(values / rowSums(values)))
} else {
  values <- apply(values, 2, function(column) replace(column, is.na(column), mean(column, na.rm = TRUE)))
  dist(values)
}

show <- function(input, method) {
  set.seed(1)
  order <- try(get_order(seriate(input, method = method), 1), silent = TRUE)
  if (!inherits(order, "try-error")) cat(paste(c(method, rownames(values)[order]), collapse = "\t"), "\n", sep = "")
}
# The last two take minutes on more objects.
slow <- if (nrow(values) <= 250) c("ARSA", "SPIN_NH")
for (method in c("MDS", "MDS_angle", "OLO", "R2E", "Spectral", "TSP", slow)) show(distances, method)
if (counts) show(values[, colSums(values) > 0], "CA")
