# A log of SNRs that is interpolated and starts over.
radio: {resource_blocks: 4}
channel: {model: replay, file: snr.csv, gaps: interpolate}
scheduler: {name: proportional-fair}
