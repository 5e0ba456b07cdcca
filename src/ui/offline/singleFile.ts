/** The whole page in one file, which the build puts beside index.html. */
export const SINGLE_FILE = 'centralpath.html';
