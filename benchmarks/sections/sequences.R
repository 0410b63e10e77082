# The section sequences. Its cases run as cases.R tells; they are listed in cases/sequences.R and in the Java class SequenceCases.
if (wanted("sequences")) print_cases(warm("sequences", data("sequences"), 0.3, c("Java", "R")), "sequences")
