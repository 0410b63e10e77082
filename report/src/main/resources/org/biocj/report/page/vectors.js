// Unpacks the vectors of Packing.java, which have a value for each drawn cell.

const TOP_STEP = 254;

async function inflate(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).arrayBuffer();
}

export async function floats(packed) {
  return new Float32Array(await inflate(packed));
}

export async function shorts(packed) {
  return new Uint16Array(await inflate(packed));
}

export async function geneValues({ steps, min, max }) {
  const toValue = (step) => (step > TOP_STEP ? Number.NaN : min + ((max - min) * step) / TOP_STEP);
  return Float32Array.from(new Uint8Array(await inflate(steps)), toValue);
}
