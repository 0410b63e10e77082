# The section ranges. Its cases run as cases.R tells; they are listed in cases/ranges.R and in the Java class RangeCases.
# Nearest among equal ranges is left out: R takes a second for ten thousand, and a million would not fit the section's five minutes.

# Each side reads BED files in no order, and writes a file. GNU sort is the way to sort that the manual of bedtools advises.
sorted_bed <- \(name) sprintf("<(LC_ALL=C sort -S 1G --parallel=2 -k1,1 -k2,2n %s.bed)", name)
last_column <- \(table) as.numeric(table[[ncol(table)]])
tools <- list(
  intersect = list(ending = "tsv", bedtools = paste("intersect -c -sorted -a", sorted_bed("features"), "-b", sorted_bed("reads")),
                   check = \(table, ours) sum(last_column(table))),
  # bedtools counts ranges that border on each other as 1 apart.
  closest = list(ending = "tsv", bedtools = paste("closest -d -t first -a", sorted_bed("reads"), "-b", sorted_bed("features")),
                 check = \(table, ours) sum(pmax(last_column(table) - !ours, 0), na.rm = TRUE)),
  merge = list(ending = "bed", bedtools = paste("merge -i", sorted_bed("reads")), check = \(table, ours) sum(as.numeric(table[[3]]))),
  genomecov = list(ending = "bedgraph", bedtools = paste("genomecov -bg -g genome.txt -i", sorted_bed("reads")),
                   check = \(table, ours) sum(last_column(table) * (table[[3]] - table[[2]]))),
  sort = list(ending = "bed", bedtools = "sort -i reads.bed", check = \(table, ours) sum(table[[2]] * (1 + seq_len(nrow(table)) %% 7))))

beside_bedtools <- function(folder, name) {
  tool <- tools[[name]]
  file <- tempfile(fileext = paste0(".", tool$ending))
  run <- function(who, command) {
    on.exit(unlink(file))
    seconds <- process(command, runs = 1)$seconds
    check <- tool$check(data.table::fread(file, sep = "\t"), who == "BiocJ")
    data.frame(size = basename(folder), case = paste("process:", name), who, ms = 1000 * seconds, check = format(check, digits = 17))
  }
  rbind(run("BiocJ", paste(jvm, "org.biocj.benchmarks.cases.RangeTool", name, shQuote(folder), shQuote(file))),
        run("bedtools", paste("bash -c", shQuote(paste("cd", shQuote(folder), "&& bedtools", tool$bedtools, ">", shQuote(file))))))
}

if (wanted("ranges")) {
  folder <- data("ranges")
  times <- warm("ranges", folder, 0.15, c("Java", "R"))
  single <- startsWith(times$case, "single ")
  if (any(single)) header("one query of an OverlapIndex of the features", "ns")
  # A call makes a million queries, so its milliseconds are each query's nanoseconds.
  for (row in which(single)) line(times$case[row], round(times$ms[row]))
  picked <- grep(chosen, paste("process:", names(tools)))
  print_cases(do.call(rbind, c(list(times[!single, ]), lapply(names(tools)[picked], \(name) beside_bedtools(folder, name)))), "ranges")
}
