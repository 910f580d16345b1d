export { looksLikePicture, type PictureSettings, readPicture } from './read-picture.js';
