/** A condition on a row of `member`, whose roles Better-Auth joins with commas. */
export const memberIs = (role: string): string => `'${role}' = ANY (string_to_array(member.role, ','))`;
