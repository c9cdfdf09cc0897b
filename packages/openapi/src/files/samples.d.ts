/** The files of `samples/` in base64, by extension. `build.js` writes the module. */
declare const samples: Record<string, string>
export default samples
