"""Writes the inputs from which conformance/fuzz starts, in a folder for each parser.

Usage: make-fuzz-seeds.py FOLDER    It needs nothing but Python. With anndata, it adds h5ad files.
"""
import gzip
import pathlib
import struct
import sys
import zlib

FIXTURES = pathlib.Path(__file__).resolve().parents[4] / "connectors/hdf5/src/test/resources"
MARKET = "%%MatrixMarket matrix coordinate integer general\n% a comment\n3 2 3\n1 1 5\n3 1 1\n2 2 7\n"
TURNED = "%%MatrixMarket matrix coordinate real general\n2 3 2\n1 1 5e0\n2 3 1.5\n"
FEATURES = "ENSG01\tA\tGene Expression\nENSG02\tB\tGene Expression\nCD3\tCD3\tAntibody Capture\n"
BARCODES = "AAACCTGA-1\nAAACCTGC-1\n"


def files(*names_and_contents):
    pairs = zip(names_and_contents[::2], names_and_contents[1::2])
    return "\n".join(f"=={name}\n{content}" for name, content in pairs)


def bigwig(order, compressed):
    """A section of each type, on two sequences, below an index of two levels."""
    def pack(layout, *values):
        return struct.pack(order + layout, *values)

    sections = [
        (0, 0, 9, pack("5IBxH", 0, 0, 9, 0, 0, 1, 2) + pack("IIfIIf", 0, 4, 1.5, 6, 9, -2)),
        (0, 20, 33, pack("5IBxH", 0, 20, 33, 0, 3, 2, 2) + pack("IfIf", 20, 0, 30, 7)),
        (1, 5, 17, pack("5IBxH", 1, 5, 17, 10, 2, 3, 2) + pack("ff", 0.25, 8)),
    ]
    names = pack("4IQ8xBxH4sII4sII", 0x78CA8C91, 2, 4, 8, 2, 1, 2, b"chr1", 0, 40, b"chr2", 1, 30)
    data_at = 64 + len(names)
    data, leaf = pack("Q", 3), pack("BxH", 1, 3)
    for sequence, start, end, section in sections:
        block = zlib.compress(section) if compressed else section
        leaf += pack("4IQQ", sequence, start, sequence, end, data_at + len(data), len(block))
        data += block
    index_at = data_at + len(data)
    index = pack("IIQ4IQI4xBxH4IQ", 0x2468ACE0, 3, 3, 0, 0, 1, 17, index_at, 1, 0, 1, 0, 0, 1, 17, index_at + 76)
    header = pack("IHHQQQ20xI8x", 0x888FFC26, 4, 0, 64, data_at, index_at, 48 if compressed else 0)
    return header + names + data + index + leaf + header[:4]


def bgzf_block(content):
    rest = gzip.compress(content)[10:]
    return bytes.fromhex("1f8b08040000000000ff060042430200") + (len(rest) + 17).to_bytes(2, "little") + rest


GENOME = ">a x\nACGT\nacgt\nNN\n>b\nACG\n"
def bam():
    """The uncompressed content, with a spliced read that has a tag of each kind."""
    read = struct.pack("<iiBBHHHiiii", 0, 9, 2, 60, 0, 3, 99, 4, 0, 29, 24) + b"r\0" + struct.pack("<3I", 32, 83, 32)
    read += b"\x12\x48((((NHC\1CBZAC\0XBBs" + struct.pack("<ihh", 2, 1, -2)
    return b"BAM\1" + struct.pack("<3i", 0, 1, 5) + b"chr1\0" + struct.pack("<2i", 99, len(read)) + read


def vcf(samples, *records):
    lines = [f"##{key}=<ID={name},Number={number},Type={kind},Description=\"d\">" for key, name, number, kind in [
        ("INFO", "END", 1, "Integer"), ("INFO", "AF", "A", "Float"), ("INFO", "DB", 0, "Flag"), ("INFO", "S", ".", "String"),
        ("FORMAT", "GT", 1, "String"), ("FORMAT", "AD", "R", "Integer"), ("FORMAT", "GQ", 1, "Float")]]
    lines += ["##contig=<ID=chr1,length=99>", "#CHROM POS ID REF ALT QUAL FILTER INFO" + samples, *records]
    return "##fileformat=VCFv4.4\n" + "\n".join(lines).replace(" ", "\t") + "\n"


def vcf_index(start, bin_and_floor, end):
    """Of the file of one record that the fuzzer puts beside it."""
    names = struct.pack("<7i5s", 2, 1, 2, 0, 35, 0, 5, b"chr1")
    return start + names + bin_and_floor + struct.pack("<iQQ", 1, 79, 98) + end


SEEDS = {
    "vcf": [
        vcf("", "chr1 1 rs1 A <DEL> 1e-3 q;r END=9;X=a,b", "chr1 20 . ac . . PASS S=x%3B,.;DB;AF=.5,NaN"),
        vcf(" FORMAT a b", "chr1 7 . A C,G 3 . . GT:AD:GQ |0/1:7,.:1.5 ./.", "2 0 . N * . . Y Z:GT x:1 .:0|0|1"),
        vcf_index(struct.pack("<4si", b"TBI\1", 1), struct.pack("<ii", 1, 4681), struct.pack("<iQ", 1, 79)),
        vcf_index(struct.pack("<4s3i", b"CSI\1", 14, 5, 33), struct.pack("<iiiQ", 1, 1, 4681, 79), b""),
    ],
    "reads": [bam(), "@SQ\tSN:chr1\tLN:99\nr\t99\tchr1\t10\t60\t2M5N2M\t=\t30\t24\tACGT\tIIII\tNH:i:1\tXB:B:s,1,-2\tCB:Z:AC\n"],
    "bigwig": [bigwig(order, compressed) for order in "<>" for compressed in (False, True)],
    "tables": [
        ',a,b,c\r\n"g1",1,2.5e3,TRUE\r\n"g""2",NA,-Inf,"x\ny"\r\n',
        "sep=;\nid;symbol;score\n007;SEPT2;1,5\n012;'=A1;#N/A\n",
        "# Program:featureCounts\nGeneid\tChr\tStart\tEnd\tStrand\tLength\ts1\nA\tchr1;chr1\t1;9\t5;12\t+;+\t9\t4\n",
        "A\t1\nB\t2\n__no_feature\t3\n",
        "N_unmapped\t1\t1\t1\nN_noFeature\t2\t2\t2\nENSG01\t0\t4\t5\n",
        "#1.2\n2\t2\nName\tDescription\ts1\ts2\nA\tna\t1\t2\nB\tna\t3\t4.5\n",
        "#1.3\n1\t2\t1\t1\nid\tkind\ts1\ts2\ndose\t-666\t1\t2\nA\tgene\t1\t2\n",
        '!Series_title\t"t"\n!Sample_title\t"a"\t"b"\n!series_matrix_table_begin\n"ID_REF"\t"GSM1"\t"GSM2"\n'
        '"p1"\t1.5\t2\n!series_matrix_table_end\n',
        '"a" "b"\n"1" 2019 "x"\n"2" 9007199254740993 "y"\n',
        "gene,é\nA,1\n".encode("utf-16"),
        "gene,é\nA,1\n".encode("utf-8-sig"),
    ],
    "mtx": [
        MARKET,
        TURNED,
        "%%MatrixMarket matrix coordinate pattern symmetric\n3 3 2\n2 1\n3 3\n",
        "%%MatrixMarket matrix array real skew-symmetric\n3 3\n1\nNaN\n-2.5\n",
    ],
    "tenx": [
        files("matrix.mtx", MARKET, "features.tsv", FEATURES, "barcodes.tsv", BARCODES),
        files("GSM1_matrix_a.mtx", MARKET, "GSM1_genes_a.tsv", "a,A\nb,B\nc,C\n", "GSM1_barcodes_a.tsv", "1\tx\n2\ty\n"),
        files("matrix.mtx", MARKET, "peaks.bed", "chr1\t0\t5\nchr1\t7\t9\nchr2\t1\t2\n", "barcodes.tsv", BARCODES),
        files("spliced.mtx", MARKET, "unspliced.mtx", MARKET, "features.tsv", FEATURES, "barcodes.tsv", BARCODES),
        files("x.mtx", TURNED, "x.genes.txt", "a\nb\nc\n", "x.barcodes.txt", BARCODES),
        files("DGE.mtx", TURNED, "all_genes.csv", "gene_id,gene_name\na,A\nb,B\nc,C\n", "cell_metadata.csv", "bc_wells,n\nx,1\ny,2\n"),
    ],
    "bed": [
        'browser position chr1\ntrack name="a b"\nchr1\t0\t10\tx\t5\t+\t2\t8\t255,0,0\t2\t3,4,\t0,6,\n',
        "chr1\t5\t9\t.\t0\t.\t1.5\t-1\t2.5\t3\n",
        "chr1\t5\t9\tp\t0\t-\t1.5\t-1\t2.5\n",
        "track type=bedGraph\nchr1 0 4 0.5\ntrack name=b\nchr2 4 4 -1e3\n",
    ],
    "gff": [
        '#!genome-build x\nchr1\thavana\tgene\t1\t9\t.\t+\t.\tgene_id "g;1"; tag "a"; tag "b"; level 2; # c\n',
        "##gff-version 3\nchr%201\t.\tCDS\t3\t7\t0.5\t?\t2\tID=c1;Parent=a,b;type=x%3By\n###\n##FASTA\n>chr1\nACGT\n",
    ],
    "records": [
        '[{"a":1,"b":{"c":"x\\u00e9","d":null},"e":[[1.5],[]],"_row":"r1"},{"a":"NA","f":true,"_row":"r2"}]',
        '{"a":9007199254740993,"b":NaN,"c":[{"d":1}]}\n{"b":-Infinity,"c":null}\n',
    ],
    "jackson": [
        '{"type":"frame","rowCount":1,"columnNames":["a","b"],"rowNames":["r"],"columns":['
        '{"type":"factor","levels":["T"],"ordered":false,"values":["T"]},'
        '{"type":"compressed","lengths":[2],"values":{"type":"double","values":[0.5,"NaN"]}}]}',
        '{"type":"sparse","rowCount":2,"columnCount":1,"columnPointers":[0,1],"rowIndices":[1],'
        '"values":{"type":"integer","values":[3]}}',
        '{"type":"matrix","rowCount":1,"columnCount":2,"values":{"type":"boolean","values":[true,null]},"rowNames":["g"]}',
        '{"type":"rle","lengths":[2,1],"values":{"type":"date","values":["2020-02-29",1.5]}}',
        '{"type":"list","names":["a","b","c","d","e","f","g","h"],"values":[[1,"x"],{"type":"long","values":["9007199254740993"]},'
        '{"type":"instant","zone":"UTC","values":["2020-01-01T00:00:00Z"]},{"type":"duration","unit":"days","values":[1]},'
        '{"type":"complex","values":[[1,2]]},{"type":"raw","values":[255]},{"type":"map","names":["k"],"values":[1]},'
        '{"type":"partitioning","lengths":[1,0]}]}',
    ],
    "sequences": [
        ";c\n>a b\nACGTN\nacg\n\n>b\n>c\r\nAC-R\r\n",
        ">p\nMEL*\n",
        "@a\nACGU\n+a\n@I#+\n@b\n\n+\n\n@c\nAC\nGA\n+\n+I\n@I\n",
    ],
    "genome": [
        files("ref.fa", GENOME),
        files("ref.fa.fai", "a\t10\t5\t4\t5\nb\t3\t21\t3\t4\n", "ref.fa", GENOME),
        b"==ref.fa.gzi\n" + bytes(8) + b"\n==ref.fa\n" + bgzf_block(GENOME.encode()) + bgzf_block(b""),
    ],
    "reference": [
        files("ranks", "0,1,2\n2,1,0\n", "markers", "0\t1\t2\n1\t0\t0\t1\n", "labels", "0\n1\n"),
        files("ranks", '"0";1.0;2e0\n2 1 0\n', "markers", "0,1,2,,\n1,0,1\n", "labels", "1\n0\n"),
    ],
    "conditions": ["type=T cell,B cell", "sum>=5e2", "day<2020-03-01", "age>60!=TRUE", "id==b,c", "-1.20e3"],
    "hdf5": [
        (FIXTURES / "tenx.h5").read_bytes(),
        gzip.decompress((FIXTURES / "latest.loom.gz").read_bytes()),
    ],
}

root = pathlib.Path(sys.argv[1])
for parser, seeds in SEEDS.items():
    (root / parser).mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(seeds):
        (root / parser / f"seed-{number}").write_bytes(seed if isinstance(seed, bytes) else seed.encode())

try:
    import anndata
    import numpy as np
    import pandas as pd
    from scipy import sparse
except ImportError:
    sys.exit()

x = np.arange(6, dtype="f4").reshape(2, 3)
cells = pd.DataFrame({"type": pd.Categorical(["B", "T"]), "n": pd.array([1, None], "Int32")}, index=["a", "b"])
anndata.AnnData(sparse.csr_matrix(x), cells).write_h5ad(root / "hdf5" / "seed-sparse", compression="gzip")
anndata.AnnData(x, obsm={"X_pca": x}, obsp={"near": sparse.eye(2, format="csc")}, uns={"a": {"b": "c"}}).write_h5ad(
    root / "hdf5" / "seed-dense")
