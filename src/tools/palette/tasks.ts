import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { dominantColors } from './dominant-colors';

const MOST_PICTURE_BYTES = 100_000_000;
const SAMPLE_SIDE = 96;
const THUMBNAIL_WIDTH = 640;

export async function readPicture({ picture, count }: { picture: Blob; count: number }) {
  checkSize(picture.size, MOST_PICTURE_BYTES, 'The picture');
  const bitmap = await createImageBitmap(picture).catch(() => {
    throw new OperationError('This file is not a picture that the browser can read. Use PNG, JPEG, WebP, AVIF or GIF.');
  });

  function draw(width: number, height: number, isSmooth: boolean) {
    const context = new OffscreenCanvas(width, height).getContext('2d');
    if (!context) throw new Error('The browser gave no canvas to read the picture with.');
    context.imageSmoothingEnabled = isSmooth;
    context.drawImage(bitmap, 0, 0, width, height);
    return context;
  }
  // Smoothing would make up colours along every edge.
  const { data } = draw(SAMPLE_SIDE, SAMPLE_SIDE, false).getImageData(0, 0, SAMPLE_SIDE, SAMPLE_SIDE);
  const scale = Math.min(1, THUMBNAIL_WIDTH / Math.max(bitmap.width, bitmap.height));
  const thumbnail = await draw(
    Math.ceil(bitmap.width * scale),
    Math.ceil(bitmap.height * scale),
    true,
  ).canvas.convertToBlob();
  bitmap.close();

  const colors = dominantColors(data, count);
  if (colors.length === 0) throw new OperationError('The picture is wholly transparent, so it has no colours.');
  return { colors, thumbnail };
}
