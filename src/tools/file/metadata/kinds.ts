/** By the extensions that `sniff` gives. */
export const PHOTO_KINDS = {
  read: ['jpg', 'png', 'webp', 'gif', 'tiff', 'heic', 'avif', 'jxl'],
  remove: ['jpg', 'png', 'webp', 'gif', 'heic', 'avif'],
};
