# The section vcf. BiocJ's warm cases are in the Java class VcfCases. The checksum adds one field's values: DP of the calls, AN0 of the sites.
if (wanted("vcf")) {
  folder <- data("vcf")
  ours <- warm("vcf", folder, 1.5, "Java")
  row <- \(case, who, seconds, check) data.frame(size = "vcf", case, who, ms = 1000 * seconds, check = as.character(check))
  summed <- \(file, field) output_of(paste("bcftools query -f", shQuote(field), shQuote(file), "| awk '{ s += $1 } END { printf \"%.0f\\n\", s }'"))
  # One run, which prints its checksum.
  once <- function(case, who, command) {
    seconds <- system.time(printed <- output_of(command))[["elapsed"]]
    row(case, who, seconds, printed)
  }
  files <- list(
    calls = list(query = "[%GT\\t%DP\\t%AD\\t]\\n", field = "[%DP\\n]", in_r = "geno(x)$DP"),
    sites = list(query = paste0(paste0("%", c(outer(c("AC", "AN", "AF"), 0:32, paste0), "DB"), collapse = "\\t"), "\\n"), field = "%AN0\\n", in_r = "info(x)$AN0"))
  peers <- lapply(names(files), function(name) {
    file <- file.path(folder, paste0(name, ".vcf.gz"))
    about <- files[[name]]
    check <- summed(file, about$field)
    copy <- tempfile(fileext = ".vcf.gz")
    on.exit(unlink(paste0(copy, c("", ".bcf", ".tbi"))))
    case <- \(work) if (grepl(chosen, paste(work, name))) paste(work, name)
    rbind(
      if (length(case("read"))) row(case("read"), "bcftools query", process(paste("bcftools query -f", shQuote(about$query), shQuote(file)))$seconds, check),
      # From uncompressed BCF, which is the nearest that bcftools has to values in memory.
      if (length(case("write"))) {
        output_of(paste0("bcftools view -Ou -o ", copy, ".bcf ", shQuote(file)))
        command <- sprintf("bash -c 'bcftools view --threads 2 -Oz -o %1$s %1$s.bcf && tabix -f %1$s'", copy)
        row(case("write"), "bcftools view, tabix", process(command, runs = 1)$seconds, check)
      },
      if (length(case("process: read"))) rbind(
        once(case("process: read"), "BiocJ", paste(jvm, "org.biocj.benchmarks.cases.VcfCases", shQuote(file))),
        once(case("process: read"), "readVcf", paste("Rscript -e", shQuote(sprintf(
          "suppressMessages(library(VariantAnnotation)); x <- readVcf(commandArgs(TRUE)); writeLines(format(sum(as.numeric(%s), na.rm = TRUE), digits = 15))",
          about$in_r)), shQuote(file)))))
  })
  print_cases(do.call(rbind, c(list(ours), peers)), "vcf")
}
