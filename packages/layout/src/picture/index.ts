export { asBmpFile } from './wrappers.js';
export {
  holdsPicture,
  looksLikePicture,
  type PictureSettings,
  readPicture,
} from './read-picture.js';
