import { storedFileSchema } from '../../domain/files/file.js';
import { tableOf } from '../table.js';
import { fileEntity } from './entities.js';

export const files = tableOf(fileEntity, 'f');
export const storedFileColumns = files.select(Object.keys(storedFileSchema.shape));
export const isComplete = `f.state IN ('stored', 'attached')`;
