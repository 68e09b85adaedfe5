# Calls seriate from R. Source this file; it needs the package jsonlite and the seriate command.

#' Orders the rows of a data frame, a matrix or a dist.
#'
#' @param constraints Lines such as "A < B". They name rows by their names, or else by their numbers.
#' @param command "recover" or "solve".
#' @param ... Its flags: kind = "abundance", time_limit = 30.
#' @param program The launcher: $SERIATE, or else seriate on the PATH.
#' @return A list. `order` and `columns` are indices, as in data[order, columns]. `intervals` has the lowest and highest
#'   likely position of each row as given, or is NULL. `result` is the whole of seriate's JSON.
order_rows <- function(data, constraints = NULL, command = "recover", ..., program = Sys.getenv("SERIATE", "seriate")) {
  if (!nzchar(Sys.which(program))) stop("put seriate on the PATH, or set SERIATE to its launcher")
  if (inherits(data, "dist")) data <- as.matrix(data)
  data <- as.data.frame(if (is.table(data)) unclass(data) else data)
  folder <- tempfile()
  dir.create(folder)
  on.exit(unlink(folder, recursive = TRUE))
  path <- function(name) file.path(folder, name)

  write.csv(data, path("data.csv"), fileEncoding = "UTF-8")
  words <- c(command, path("data.csv"), "--output", path("result.json"), "--quiet",
             "--header", "--labels", "--no-edge-list", "--delimiter=comma", "--decimal=point")
  if (length(constraints)) {
    writeLines(enc2utf8(constraints), path("constraints.txt"), useBytes = TRUE)
    words <- c(words, "--constraints", path("constraints.txt"))
  }
  flags <- Filter(function(value) !is.null(value) && !isFALSE(value), list(...))
  for (name in names(flags)) {
    value <- format(flags[[name]], scientific = FALSE, trim = TRUE, justify = "none", digits = 15, decimal.mark = ".")
    value <- if (isTRUE(flags[[name]])) "" else paste0("=", paste(value, collapse = ","))
    words <- c(words, paste0("--", gsub("_", "-", name), value))
  }
  if (system2(Sys.which(program), shQuote(words), stderr = path("errors.txt")) != 0) {
    stop(paste(readLines(path("errors.txt")), collapse = "\n"))
  }

  result <- jsonlite::read_json(path("result.json"))
  for (text in result$warnings) warning(text)
  positions <- unlist(result$positions)
  if (length(positions) != nrow(data)) {
    stop("seriate ordered ", length(positions), " of ", nrow(data), " rows: take out totals first")
  }
  rows <- order(positions)
  # A matrix's columns are its objects, by name or else by place.
  columns <- match(if (is.null(result$columnOrder)) rownames(data)[rows] else unlist(result$columnOrder), names(data))
  columns <- if (is.null(result$columnOrder) && anyNA(columns)) rows else columns[!is.na(columns)]
  intervals <- if (length(result$recovery$intervals)) {
    matrix(unlist(result$recovery$intervals[names(positions)]), ncol = 2, byrow = TRUE,
           dimnames = list(rownames(data), c("low", "high")))
  }
  list(order = rows, columns = columns, intervals = intervals, result = result)
}
